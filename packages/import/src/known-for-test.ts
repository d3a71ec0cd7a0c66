import { parsePlantName } from "@hortulus/shared";
import { KnownNames } from "./names/known-names.ts";
import type { KnownPlant } from "./names/known-plant.ts";

/** Unique name; English names; German names. */
const PLANTS = `
  Acer palmatum; Japanese maple; Fächerahorn
  Allium porrum; leek; Lauch
  Brassica napus napobrassica; swede, rutabaga; Steckrübe
  Brassica oleracea; wild cabbage; Wildkohl
  Brassica oleracea capitata; cabbage; Kohl
  Brassica oleracea sabellica; kale; Grünkohl
  Calendula officinalis; pot marigold, marigold; Ringelblume
  Daucus carota; wild carrot; Wilde Möhre
  Daucus carota sativus; carrot; Möhre
  Ipomoea batatas; sweet potato; Süßkartoffel
  Lavandula angustifolia; lavender; Lavendel
  Malus domestica; apple; Apfel
  Malus domestica 'Topaz'
  Mentha spicata; mint; Minze
  Mentha x piperita; mint, peppermint; Pfefferminze
  Phaseolus coccineus; runner bean; Feuerbohne
  Phaseolus vulgaris; bean, French bean; Bohne
  Physalis grisea; strawberry tomato; Ananaskirsche
  Fragaria x ananassa; strawberry; Erdbeere
  Ribes rubrum; redcurrant; Johannisbeere
  Rosa canina; dog rose; Hundsrose
  Solanum lycopersicum; tomato; Tomate
  Solanum lycopersicum 'Berner Rose'
  Solanum lycopersicum cerasiforme; cherry tomato; Kirschtomate
  Solanum lycopersicum cerasiforme 'Sungold'
  Solanum tuberosum; potato; Kartoffel
  Tagetes patula; French marigold; Studentenblume
  Thymus vulgaris; thyme, common thyme; Thymian
  Vicia faba; broad bean; Dicke Bohne
  Lamiaceae`;

const namesIn = (list = ""): string[] => list.split(", ").filter(Boolean);

function withGenus(line: string): Omit<KnownPlant, "id">[] {
  const [uniqueName = "", en, de] = line.trim().split("; ");
  const parsed = parsePlantName(uniqueName);
  const genus = parsed.ok ? parsed.name.genus : null;
  const own = {
    uniqueName,
    commonNameEn: namesIn(en),
    commonNameDe: namesIn(de),
    synonyms: [],
    isWoody: genus === "Malus",
  };
  const family = genus === "Thymus" ? "Lamiaceae" : null;
  return genus
    ? [own, { uniqueName: genus, commonNameEn: [], commonNameDe: [], synonyms: [], family }]
    : [own];
}

const byName = new Map(
  PLANTS.trim()
    .split("\n")
    .flatMap(withGenus)
    .map((plant) => [plant.uniqueName, plant]),
);

/** A small catalogue, so that tests show which evidence a reading rests on. */
export const SMALL_CATALOGUE = new KnownNames(
  [...byName.values()].map((plant, index) => ({ ...plant, id: index + 1 })),
);
