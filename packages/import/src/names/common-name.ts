import { splitUniqueName } from "@hortulus/shared";
import { findCrop } from "./crop.ts";
import type { Crop } from "./crop.ts";
import { knownCultivar } from "./cultivars.ts";
import { genusOf } from "./known-plant.ts";
import { readLabel } from "./label.ts";
import { isFormWord } from "./latin-look.ts";
import { say } from "./messages.ts";
import { ask, guess, readFormalName, storedForm } from "./reading.ts";
import type { NameContext, NameReading } from "./reading.ts";
import { wordsOf } from "./spelling.ts";

/** The cultivar under each of the plants. */
export const named = (parents: readonly string[], cultivar: string): string[] =>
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
  // An American holly is another species, where a red onion is an onion.
  const isOrigin = (word: string): boolean => known.common.isAttribute(word) && !isFormWord(word);
  if (
    text.startsWith(extra) &&
    isOrigin(extra.split(" ", 1).join()) &&
    wordsOf(extra).every((word) => known.common.isAttribute(word))
  )
    return ask(say.unknownCommon(text, [...plants, ...near]), [...plants, ...near, ...named(plants, extra)]);
  const [plant = "", other] = plants;
  const finding = other ? say.ambiguous(text, plants) : say.besideCrop(text, extra, plant);
  return ask(finding, [...named(plants, extra), ...plants, ...near]);
}

/** A name that the plant bears only on the side may be meant for another: a marigold is Calendula or Tagetes. */
function readPlainName(text: string, uniqueName: string, { known }: NameContext): NameReading {
  const plant = known.latin.plant(uniqueName);
  if (!plant || known.common.isFirstName(text, plant)) return readFormalName(uniqueName);
  const genus = known.latin.isGenus(text) ? storedForm(text) : [];
  const rivals = [...known.common.endingIn(text).map((other) => other.uniqueName), ...genus].filter(
    (other) => other !== uniqueName,
  );
  return rivals.length > 0
    ? guess(say.wideName(text, uniqueName, rivals), [uniqueName, ...rivals])
    : readFormalName(uniqueName);
}

/** Finds the plant that a common name means. `isRecognised` tells whether any of its words named one. */
export function readCommonName(text: string, context: NameContext): NameReading & { isRecognised: boolean } {
  const { head, cultivar, tail, stock } = readLabel(text);
  // "'Sungold' tomato" has its crop last.
  const words = head || tail;
  const crop = findCrop(words, context);
  const common = { isByCommonName: true, isRecognised: crop !== undefined };
  const { latin, common: names } = context.known;
  const isOneName = (): boolean =>
    latin.cultivarsCalled(words).length > 0 || names.mistyped(words).length > 0;
  if (!crop || (crop.extra !== "" && cultivar === null && isOneName()))
    return { ...readUnknown(words, cultivar, context), ...common };

  let reading: NameReading;
  if (cultivar !== null && crop.extra !== "")
    reading = ask(say.besideCrop(words, crop.extra, crop.plants.join(", ")), named(crop.plants, cultivar));
  else if (cultivar !== null) reading = cultivarOfCrop(words, crop.plants, cultivar, context);
  else if (crop.extra !== "") reading = readExtra(words, crop, context);
  else if (crop.plants.length > 1) reading = ask(say.ambiguous(words, crop.plants), crop.plants);
  else reading = readPlainName(words, crop.plants.join(), context);

  const uniqueName = reading.name?.uniqueName;
  const leftOut = [head && tail, ...stock].filter(Boolean).join(" ");
  if (uniqueName === undefined || leftOut === "") return { ...reading, ...common };
  if (reading.name?.cultivar === null)
    return { ...ask(say.stock(leftOut, uniqueName), [uniqueName]), ...common };
  return { ...reading, ...common, warnings: [say.leftOut(leftOut, uniqueName)] };
}
