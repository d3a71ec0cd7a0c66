import { knownCultivar } from "./cultivars.ts";
import { isBelow } from "./known-plant.ts";
import type { NameContext } from "./reading.ts";

/** The plants that a text names, and its words that are no part of their name. */
export interface Crop {
  plants: string[];
  extra: string;
}

const PARTS = /\s*(?:[(),;:/|]|\s[-–—]\s|\s(?:or|oder|aka)\s)\s*/;
const LISTED = /\s*[/&+]\s*|\s(?:and|und|or|oder)\s/;
/** A search of every way to cut a longer text would find a plant in any sentence. */
const MAX_WORDS = 8;

export const plantsCalled = (text: string, { known, style }: NameContext): string[] =>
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
  const listed = text.split(LISTED).map((item) => plantsCalled(item, context));
  const isList =
    listed.length > 1 &&
    listed.every((own) => own.length > 0) &&
    !listed[0]?.some((plant) => listed[1]?.includes(plant));
  if (isList) return { plants: [...new Set(listed.flat())], extra: "" };
  const parts = text.split(PARTS).filter(Boolean);
  return cropInParts(parts, context) ?? cropInWords(parts.join(" ").split(" "), context);
}
