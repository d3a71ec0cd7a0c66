import { splitUniqueName } from "@hortulus/shared";
import { knownCultivar } from "./cultivars.ts";
import { genusOf, isBelow } from "./known-plant.ts";
import { readLabel } from "./label.ts";
import { say } from "./messages.ts";
import { ask, guess, readFormalName, storedForm } from "./reading.ts";
import type { NameContext, NameReading } from "./reading.ts";

/** The plants that a text names, and its words that are no part of their name. */
interface Crop {
  plants: string[];
  extra: string;
}

const PARTS = /\s*(?:[(),;:/|]|\s[-–—]\s|\s(?:or|oder|aka)\s)\s*/;
/** A search of every way to cut a longer text would find a plant in any sentence. */
const MAX_WORDS = 8;

const plantsCalled = (text: string, { known, style }: NameContext): string[] =>
  known.common.called(text, style.language).map(({ uniqueName }) => uniqueName);

/** "Bean, runner", "Beans (French)", "Swede / Rutabaga", "Bean, runner, Enorma". */
function cropInParts(parts: string[], context: NameContext): Crop | undefined {
  const [first = "", second, ...others] = parts;
  if (second === undefined) return undefined;
  const inverted = plantsCalled(`${second} ${first}`, context);
  if (inverted.length > 0) return { plants: inverted, extra: others.join(" ") };
  const meanings = parts.map((part) => plantsCalled(part, context));
  const [leading = []] = meanings;
  const shared = leading.filter((plant) => meanings.every((plants) => plants.includes(plant)));
  if (shared.length > 0) return { plants: shared, extra: "" };
  // "Lettuce (romaine)".
  const narrower = meanings
    .slice(1)
    .flat()
    .filter((plant) => leading.some((parent) => isBelow(plant, parent)));
  if (narrower.length > 0) return { plants: narrower, extra: others.join(" ") };
  const index = meanings.findIndex((plants) => plants.length > 0);
  if (index === -1) return undefined;
  return { plants: meanings[index] ?? [], extra: parts.toSpliced(index, 1).join(" ") };
}

/** The longest name that the words start or end with. Where a known cultivar is left, that is the one. */
function cropInWords(words: string[], context: NameContext): Crop | undefined {
  const crops: Crop[] = [];
  for (let length = Math.min(words.length - 1, MAX_WORDS); length > 0; length--) {
    const cuts = [
      [words.slice(0, length), words.slice(length)],
      [words.slice(-length), words.slice(0, -length)],
    ];
    for (const [name = [], extra = []] of cuts) {
      const plants = plantsCalled(name.join(" "), context);
      if (plants.length > 0) crops.push({ plants, extra: extra.join(" ") });
    }
  }
  const hasCultivar = ({ plants, extra }: Crop): boolean =>
    plants.some((plant) => knownCultivar(plant, extra, context.known));
  return crops.find(hasCultivar) ?? crops[0];
}

export function findCrop(text: string, context: NameContext): Crop | undefined {
  const plants = plantsCalled(text, context);
  if (plants.length > 0) return { plants, extra: "" };
  const parts = text.split(PARTS).filter(Boolean);
  return cropInParts(parts, context) ?? cropInWords(parts.join(" ").split(" "), context);
}

const named = (parents: readonly string[], cultivar: string): string[] =>
  parents.flatMap((parent) => storedForm(`${splitUniqueName(parent).latin} '${cultivar}'`));

/** A cultivar of what a common name means. "Juniper" names one species here, and a whole genus in a nursery. */
export function cultivarOfCrop(
  text: string,
  plants: string[],
  cultivar: string,
  { known }: NameContext,
): NameReading {
  const [existing, second] = new Set(plants.flatMap((plant) => knownCultivar(plant, cultivar, known) ?? []));
  if (existing && !second) return readFormalName(existing);
  const [parent = "", other] = plants;
  if (other) return ask(say.ambiguous(text, plants), named(plants, cultivar));
  const inGenus = knownCultivar(genusOf(parent), cultivar, known);
  if (inGenus) return guess(say.byCultivarAlone(cultivar, inGenus), [inGenus, ...named(plants, cultivar)]);
  const kin = known.common
    .near(text)
    .map(({ uniqueName }) => uniqueName)
    .filter((name) => genusOf(name) === genusOf(parent));
  const genus = genusOf(parent);
  const parents = [...(text.toLowerCase() === genus.toLowerCase() ? [genus] : []), parent, ...kin, genus];
  const candidates = named(parents, cultivar);
  return candidates.length > 0
    ? guess(say.guessedSpecies(cultivar, splitUniqueName(parents[0] ?? parent).latin), candidates)
    : readFormalName(`${parent} '${cultivar}'`);
}

function readUnknown(text: string, cultivar: string | null, { known }: NameContext): NameReading {
  const cultivars = known.latin.cultivarsCalled(cultivar ?? text).map(({ uniqueName }) => uniqueName);
  const [only, other] = cultivars;
  if (only && !other && (cultivar === null || text === ""))
    return guess(say.byCultivarAlone(cultivar ?? text, only), cultivars);
  const near = known.common.near(text).map(({ uniqueName }) => uniqueName);
  return ask(say.unknownCommon(text || (cultivar ?? ""), [...cultivars, ...near]), [
    ...cultivars,
    ...(cultivar ? named(near, cultivar) : near),
  ]);
}

/** Words beside a known name may be its cultivar, or make it another plant: a potato vine is no potato. */
function readExtra(text: string, { plants, extra }: Crop, context: NameContext): NameReading {
  const { known } = context;
  const [existing, second] = new Set(plants.flatMap((plant) => knownCultivar(plant, extra, known) ?? []));
  if (existing && !second) return readFormalName(existing);
  const near = known.common.near(text).map(({ uniqueName }) => uniqueName);
  const [plant = "", other] = plants;
  const finding = other ? say.ambiguous(text, plants) : say.besideCrop(text, extra, plant);
  return ask(finding, [...named(plants, extra), ...plants, ...near]);
}

/** Finds the plant that a common name means. `isRecognised` tells whether any of its words named one. */
export function readCommonName(text: string, context: NameContext): NameReading & { isRecognised: boolean } {
  const { head, cultivar, tail, stock } = readLabel(text);
  // "'Sungold' tomato" has its crop last.
  const words = head || tail;
  const crop = findCrop(words, context);
  const common = { isByCommonName: true, isRecognised: crop !== undefined };
  if (
    !crop ||
    (crop.extra !== "" && cultivar === null && context.known.latin.cultivarsCalled(words).length > 0)
  )
    return { ...readUnknown(words, cultivar, context), ...common };

  let reading: NameReading;
  if (cultivar !== null && crop.extra !== "")
    reading = ask(say.besideCrop(words, crop.extra, crop.plants.join(", ")), named(crop.plants, cultivar));
  else if (cultivar !== null) reading = cultivarOfCrop(words, crop.plants, cultivar, context);
  else if (crop.extra !== "") reading = readExtra(words, crop, context);
  else if (crop.plants.length > 1) reading = ask(say.ambiguous(words, crop.plants), crop.plants);
  else reading = readFormalName(crop.plants.join());

  const uniqueName = reading.name?.uniqueName;
  const leftOut = [head && tail, ...stock].filter(Boolean).join(" ");
  if (uniqueName === undefined || leftOut === "") return { ...reading, ...common };
  if (reading.name?.cultivar === null)
    return { ...ask(say.stock(leftOut, uniqueName), [uniqueName]), ...common };
  return { ...reading, ...common, warnings: [say.leftOut(leftOut, uniqueName)] };
}
