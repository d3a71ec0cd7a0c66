import { columnName, PLANT_FIELDS } from "@hortulus/shared";
import type { Language, LengthUnit, PlantField } from "@hortulus/shared";
import { unitOf } from "../cells/lengths.ts";
import { wordKey } from "../cells/words.ts";

/**
 * What a column holds: a field, a part of the Latin name, or something that gives several fields.
 * `name` is Latin or common, as its cells tell. `commonName` is in the table's language.
 */
export type Role = PlantField | (typeof OTHER_ROLES)[number];

const OTHER_ROLES = [
  "uniqueName",
  "genus",
  "species",
  "subspecies",
  "cultivar",
  "name",
  "commonName",
  "habit",
  "toxic",
  "invasive",
  "evergreen",
  "nitrogenFixer",
] as const;

/** Each role's usual headers, in English and in German. */
const WORDINGS: Partial<Record<Role, [en: string, de: string]>> = {
  uniqueName: [
    `Latin name, Latin, botanical name, botanic name, botanical, scientific name, scientific, sci name, binomial, binomial name,
     taxon, taxon name, genus species, genus and species, genus & species, full scientific name, canonical name`,
    `botanischer Name, botanisch, bot. Name, botanische Bezeichnung, lateinischer Name, lateinisch, Latein, lat. Name,
     wissenschaftlicher Name, wiss. Name, Gattung Art, Gattung und Art, Gattung Art Sorte`,
  ],
  genus: ["genus name", "Gattung"],
  species: ["species name, specific epithet, epithet", "Art, Artname"],
  subspecies: ["ssp, subsp, infraspecific epithet", "Unterart, Varietät"],
  cultivar: ["variety, cultivar name, variety name, cv", "Sorte, Sortenname"],
  name: [
    "plant, plant name, plants, crop, vegetable, flower",
    "Pflanze, Pflanzen, Pflanzenname, Bezeichnung, Kultur, Gemüse, Baumart, Pflanzenart",
  ],
  commonName: [
    "common names, common, vernacular name, vernacular",
    "Trivialname, Volksname, gebräuchlicher Name",
  ],
  commonNameEn: [
    "English name, English names, English, English common name, name en, common name English",
    "englischer Name, Englisch",
  ],
  commonNameDe: [
    "German name, German names, German, name de, common name German",
    "deutscher Name, deutsche Namen, Deutsch, dt. Name, deutsche Bezeichnung, Name deutsch",
  ],
  synonyms: ["synonym, syn, syno, former Latin name, old name, alternate scientific name", "Synonyme"],
  alternateName: ["alternate names, other names, also known as, aka", "weitere Namen, andere Namen"],
  family: ["family name, plant family, botanical family, famname", "Familie, Pflanzenfamilie"],
  height: [
    "ht, size, size at maturity, mature size, height at maturity, plant height",
    "Höhe, Wuchshöhe, Endhöhe, Größe, Pflanzenhöhe",
  ],
  spread: [
    "width, diameter, crown width, canopy width, plant width",
    "Breite, Wuchsbreite, Durchmesser, Kronendurchmesser, Kronenbreite",
  ],
  lifeCycle: [
    "life span, lispa, duration, annual/perennial, annual or perennial",
    "Lebenszyklus, Lebensdauer",
  ],
  growthRate: ["growth, growth speed, vigour, vigor", "Wachstum, Wuchsgeschwindigkeit, Wuchsstärke"],
  deciduousOrEvergreen: ["deciduous/evergreen, evergreen/deciduous, leaf retention type", "Belaubung"],
  evergreen: ["", "immergrün"],
  isTree: ["tree", "Baum"],
  habit: [
    "growth habit, plant type, type, form, growth form, life form, lifo, layer",
    "Wuchsform, Lebensform, Pflanzentyp, Typ, Schicht",
  ],
  ecosystemNiche: ["niche", "Nische"],
  functions: ["function, utility", "Funktion, Funktionen"],
  nitrogenFixer: ["nitrogen fixing, N fixer, fixes nitrogen", "Stickstoffsammler"],
  hardinessZone: [
    "hardiness, hardiness zones, zone, zones, USDA, USDA zone, USDA zones, USDA hardiness, USDA hardiness zone, USDA hardiness zones",
    "Winterhärte, Winterhärtezone, WHZ, Härtezone, Klimazone",
  ],
  lightRequirement: [
    "light, sun, sunlight, exposure, sun exposure, sun/shade, light needs, light requirements, sun requirement, sun requirements, suitable site conditions",
    "Licht, Standort, Sonne, Lichtbedarf, Lichtanspruch, Lichtverhältnisse",
  ],
  shade: ["shade tolerance", "Schatten, Schattentoleranz, Schattenverträglichkeit"],
  waterRequirement: [
    "water, water needs, water use, water requirements, watering, moisture, soil moisture",
    "Wasser, Wasserbedarf, Feuchte, Feuchtigkeit, Bodenfeuchte",
  ],
  hasDroughtTolerance: [
    "drought tolerant, drought tolerance, drought resistant, drought",
    "trockenheitsverträglich, trockenheitstolerant, Trockenheitstoleranz",
  ],
  toleratesWind: ["wind tolerant, wind tolerance", "windfest, windverträglich"],
  soilTexture: ["soil, soils, soil type", "Boden, Bodenart"],
  soilPh: ["pH, pH range", "pH-Wert, Boden-pH, Bodenreaktion"],
  preferablePermacultureZone: ["permaculture zone", "Permakulturzone"],
  edible: ["is edible, edibility", "essbar, Essbarkeit"],
  edibleParts: ["edible part, parts eaten", "essbare Teile, essbare Pflanzenteile"],
  edibleUsesEn: ["edible uses, edible use, culinary uses", ""],
  warning: ["warnings, caution, known hazards", "Warnung, Warnhinweis, Achtung"],
  toxic: ["poisonous, toxicity", "giftig, Giftigkeit"],
  invasive: ["", "invasiv"],
  fertility: ["", "Befruchtung"],
  propagationMethod: ["propagation", "Vermehrung"],
  sowingOutdoors: [
    "sow, sowing, sowing time, sow outdoors, when to sow, direct sow, sow months, planting time",
    "Aussaat, Aussaatzeit, Aussaat Freiland, Direktsaat, Saatzeit",
  ],
  harvestTime: [
    "harvest, harvest months, harvest season, harvest period",
    "Ernte, Erntezeit, Erntezeitraum, Reifezeit",
  ],
  seedWeight1000: [
    "1000 seed weight, thousand seed weight, thousand grain weight, TSW",
    "TKG, TKM, Tausendkorngewicht, Tausendkornmasse",
  ],
};

export const ROLES: readonly Role[] = [...PLANT_FIELDS, ...OTHER_ROLES];

export interface Meaning {
  role: Role;
  language: Language;
}

const MEANINGS = new Map<string, Meaning>(
  ROLES.flatMap((role) => {
    const [en = "", de = ""] = WORDINGS[role] ?? [];
    const entries = (list: string, language: Language): [string, Meaning][] =>
      list.split(",").map((wording) => [wordKey(wording), { role, language }]);
    return [...entries(`${role},${en}`, "en"), ...entries(de, "de")].filter(([key]) => key !== "");
  }),
);

/** For comparing headers. Permapeople's `data.` and Darwin Core's prefixes are no part of one. */
export function headerKey(header: string): string {
  return wordKey(header.replace(/^data\.|^(?:dwc|dc|dcterms):|^https?:.*\//i, ""));
}

export function roleNamed(name: string): Role | undefined {
  return ROLES.find((role) => wordKey(role) === wordKey(name));
}

/** Whether a header is a field's name in the native format, and no everyday word like "height". */
export function isNativeHeader(header: string, field: PlantField): boolean {
  return header === columnName(field) && header.includes("_");
}

export const headerWords = (header: string): string[] =>
  header
    .normalize("NFC")
    .replace(/(?<=\p{Ll})(?=\p{Lu}\p{Ll}|M$)/gu, " ")
    .match(/[\p{L}\d]+|['"]/gu) ?? [];

export function unitInHeader(header: string): LengthUnit | undefined {
  // In "Höhe in cm" the last one is the unit.
  return headerWords(header).map(unitOf).findLast(Boolean);
}

const QUALIFIER =
  /^(?:max|maximum|maximale?|mature|approx|ca|avg|average|typical|g|gramm?s?|monate?|months?)$/i;

/** Any number, or yes or no, would pass as one of these, so the cells cannot show that a header was misread. */
const UNCHECKED_ROLES = new Set<Role>([
  "height",
  "spread",
  "hardinessZone",
  "heatZone",
  "sowingOutdoors",
  "harvestTime",
  "seedWeight1000",
  "edible",
  "isTree",
]);
const HARMLESS_REMARK =
  /^(?:usda|whz|zone|range|bereich|from|to|von|bis|yes|no|y|n|ja|nein|j|x|true|false|s|optional|1|12)$/i;

/** A remark in brackets may only explain the values, or change the meaning: "Familie (alt)", "Harvest (days)". */
function meaningWithoutRemark(header: string): Meaning | undefined {
  const [remark] = /\(.*\)|\[.*\]/.exec(header) ?? [];
  if (!remark || /^\W(?:alt|old|min|former|indoors?)\W*$/i.test(remark)) return undefined;
  const meaning = MEANINGS.get(headerKey(header.replace(remark, "")));
  const isHarmless = headerWords(remark).every(
    (word) => unitOf(word) ?? (QUALIFIER.test(word) || HARMLESS_REMARK.test(word)),
  );
  return meaning && (isHarmless || !UNCHECKED_ROLES.has(meaning.role)) ? meaning : undefined;
}

export function meaningOf(header: string): Meaning | undefined {
  if (header.length > 80) return undefined;
  const plain = headerWords(header)
    .filter((word) => !unitOf(word) && !QUALIFIER.test(word))
    .join("");
  const [beforeSlash = ""] = header.split("/");
  const known = (wording: string): Meaning | undefined => MEANINGS.get(headerKey(wording));
  return known(header) ?? known(plain) ?? meaningWithoutRemark(header) ?? known(beforeSlash);
}
