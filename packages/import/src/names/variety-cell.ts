import { MAX_TYPED_NAME_LENGTH } from "@hortulus/shared";
import { cultivarOfCrop, named } from "./common-name.ts";
import { findCrop, plantsCalled } from "./crop.ts";
import { bareCultivar, knownCultivar } from "./cultivars.ts";
import { genusOf } from "./known-plant.ts";
import { readLabel } from "./label.ts";
import { cultivarKey } from "./latin-index.ts";
import { isEpithet, isPlainlyLatin, latinStart } from "./latin-look.ts";
import { readLatinName } from "./latin-name.ts";
import { say } from "./messages.ts";
import { readName } from "./read-name.ts";
import { ask, guess, readFormalName } from "./reading.ts";
import type { NameContext, NameReading } from "./reading.ts";

/** A column of crops also has these, with the plant itself for a variety. */
const GROUP =
  /^(?:herbs?|flowers?|vegetables?|veg|greens|salads?|fruits?|brassicas?|roots?|other|misc\w*|Kräuter|Blumen?|Gemüse|Obst|Sonstiges?)$/i;

/** The cultivar in a cell, without its crop's name before or after it. */
function cultivarIn(cell: string, crop: string): string {
  const [words, own] = [cell.split(" "), crop.split(" ")];
  const isCrop = (part: string[]): boolean =>
    cultivarKey(part.join(" ")).replace(/s$/, "") === cultivarKey(crop).replace(/s$/, "");
  if (isCrop(words.slice(0, own.length)))
    return bareCultivar(
      words
        .slice(own.length)
        .join(" ")
        .replace(/^[-–,:]\s*/, ""),
    );
  return bareCultivar(isCrop(words.slice(-own.length)) ? words.slice(0, -own.length).join(" ") : cell);
}

/** Under a Latin name, the cell may be a botanical variety, or a cultivar with its trade name. */
function underLatin(latin: string, cell: string, context: NameContext): NameReading {
  const isBotanical =
    /^(?:var|subsp|ssp|f)\./.test(cell) ||
    (/^[a-z-]+$/.test(cell) &&
      isPlainlyLatin(cell) &&
      isEpithet(cell, { ...context, style: { kind: "latin" } }));
  const hasQuotes = readLabel(`${latin} ${cell}`).cultivar !== null;
  return isBotanical || hasQuotes
    ? readLatinName(`${latin} ${cell}`, context)
    : readFormalName(`${latin} '${bareCultivar(cell)}'`);
}

/** "Bean" and "Runner" are the runner bean. A tomato called Strawberry is no strawberry tomato, so that is asked. */
function kindOfCrop(
  crop: string,
  cell: string,
  plants: string[],
  context: NameContext,
): NameReading | undefined {
  const isKin = (name: string): boolean => plants.some((plant) => genusOf(plant) === genusOf(name));
  const byBoth = plantsCalled(`${cell} ${crop}`, context);
  const kinds = [...byBoth, ...plantsCalled(cell, context)];
  if (plants.some((plant) => knownCultivar(plant, cell, context.known)) && !kinds.some(isKin))
    return undefined;
  const [kind, other] = new Set(kinds);
  if (kind === undefined) return undefined;
  const isOnlyByCell = byBoth.length === 0;
  if (
    other === undefined &&
    (isKin(kind) || (plants.length === 0 && !isOnlyByCell) || context.known.common.isAttribute(cell))
  )
    return readFormalName(kind);
  const cultivars = named(plants, cell);
  // The pea Ambrosia is no ragweed, but Feldsalat is no Salat.
  const isNamesake = isOnlyByCell && plants.length === 1 && !cell.toLowerCase().endsWith(crop.toLowerCase());
  const text = `${crop}, ${cell}`;
  if (isNamesake && cultivars[0])
    return guess(say.wideName(text, cultivars[0], kinds), [...cultivars, ...kinds]);
  return ask(say.ambiguous(text, [...kinds, ...plants]), [...kinds, ...cultivars]);
}

/** "Bohne" and "Dicke Bohne Hangdown": the cell has a longer name of its own, and the cultivar beside it. */
function withOwnCrop(crop: string, cell: string, context: NameContext): NameReading | undefined {
  const own = findCrop(cell, context);
  const name = own?.extra ? cell.replace(own.extra, "").trim() : "";
  const isLonger = name.includes(" ") && cultivarIn(name, crop) !== name;
  return own && isLonger ? cultivarOfCrop(name, own.plants, own.extra, context) : undefined;
}

/** Joins the reading of a row's name with its cell of varieties, which holds whatever narrows the name down. */
export function addVariety(
  base: NameReading,
  { crop, cell }: { crop: string; cell: string },
  context: NameContext,
): NameReading {
  const { known } = context;
  if (cell.length > MAX_TYPED_NAME_LENGTH) return readFormalName(cell);
  if (GROUP.test(crop)) return readName(cell, context);
  const variety = base.isByCommonName ? cultivarIn(cell, crop) : cell;
  if (bareCultivar(variety) === "") return base;
  if (latinStart(cell, known) === "species" && /^\S+ \p{Ll}/u.test(cell)) return readLatinName(cell, context);
  const { name, doubt } = base;
  if (name?.cultivar && !base.isByCommonName) {
    const isRepeated = cultivarKey(name.cultivar) === cultivarKey(variety);
    return isRepeated ? { ...base, doubt: undefined } : { ...base, tradeName: bareCultivar(variety) };
  }
  if (name && !base.isByCommonName) {
    if (known.common.called(cell).some(({ uniqueName }) => uniqueName === name.uniqueName)) return base;
    const reading = underLatin(name.uniqueName, variety, context);
    return { ...base, ...reading, warnings: [...(base.warnings ?? []), ...(reading.warnings ?? [])] };
  }

  const narrower = withOwnCrop(crop, cell, context);
  if (narrower) return { ...base, doubt: undefined, ...narrower };
  const label = readLabel(variety);
  const cultivar = label.cultivar ?? bareCultivar(variety);
  const plants = name ? [name.uniqueName] : doubt?.code === "ambiguous-common-name" ? doubt.candidates : [];
  const kind = label.cultivar === null ? kindOfCrop(crop, variety, plants, context) : undefined;
  if (kind) return { ...base, doubt: undefined, ...kind };
  // "Spruce" and "Serbian spruce 'Nana'".
  if (label.cultivar !== null && label.head !== "") {
    const own = readName(cell, context);
    return own.name ? own : readName(`${label.head} ${crop} '${cultivar}'`, context);
  }
  // "Penstemon" and "digitalis".
  const genus = genusOf(plants[0] ?? crop);
  if (
    known.latin.has(`${genus} ${cultivar}`) ||
    (known.latin.isGenus(crop) && latinStart(`${crop} ${variety}`, known) === "species")
  )
    return readLatinName(`${known.latin.isGenus(crop) ? crop : genus} ${cultivar.toLowerCase()}`, context);
  if (name && doubt?.code === "guessed-plant" && !knownCultivar(name.uniqueName, cultivar, known))
    return { ...base, ...guess(doubt, named(doubt.candidates, cultivar)) };
  // "Jalapeño" and "Giant" are one cultivar's name.
  if (name?.cultivar && name.parentName)
    return { ...base, ...cultivarOfCrop(crop, [name.parentName], `${name.cultivar} ${cultivar}`, context) };
  if (plants.length > 0)
    return { ...base, doubt: undefined, ...cultivarOfCrop(crop, plants, cultivar, context) };
  if (!doubt) return base;
  if (doubt.code === "only-genus") return underLatin(crop, variety, context);
  return { ...base, ...ask(doubt, named(doubt.candidates, cultivar)) };
}
