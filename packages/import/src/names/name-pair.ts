import type { Language } from "@hortulus/shared";
import { splitList, wordKey } from "../cells/words.ts";
import { named } from "./common-name.ts";
import { findCrop } from "./crop.ts";
import { knownCultivar } from "./cultivars.ts";
import type { KnownNames } from "./known-names.ts";
import { genusOf, isBelow } from "./known-plant.ts";
import type { KnownPlant } from "./known-plant.ts";
import { readLabel } from "./label.ts";
import { say } from "./messages.ts";
import { ask, guess, readFormalName } from "./reading.ts";
import type { NameReading } from "./reading.ts";
import { wordsOf } from "./spelling.ts";

export interface NamePair {
  species: string;
  /** As the row has it beside the Latin name. */
  commonName: string;
  language?: Language;
  /** Whether other rows have the same Latin name and another common one. They cannot all be the species. */
  isOneOfSeveral: boolean;
  hasSize: boolean;
}

/** The apostrophes of "Hawai'i" and "'ie'ie" open no cultivar. */
const QUOTED = /(?:^|[\s(])['"‘“„]\p{Lu}.*['"’”“](?!\p{L})/u;
const OTHER_SIZE = /\b(?:dwarf|mini|miniature|giant|compact|weeping|columnar)\b|^(?:zwerg|säulen|kugel)/i;

const isBred = (species: string, { latin }: KnownNames): boolean =>
  latin.cultivarsIn(genusOf(species)).some(({ uniqueName }) => isBelow(uniqueName, species));

/** "Common" and "Kahle" are in many names of species, and "Tiny Tim" in none. German puts a cultivar last. */
function setsApart(extra: string, { species, commonName, language }: NamePair, known: KnownNames): boolean {
  if (OTHER_SIZE.test(extra)) return true;
  if (!/^[\p{Lu}\d]/u.test(extra)) return false;
  return (
    commonName.endsWith(` ${extra}`) ||
    (isBred(species, known) &&
      language !== "de" &&
      wordsOf(extra).some((word) => !known.common.hasWord(word)))
  );
}

/** A carrot is a wild carrot too, but kale is not a wild cabbage. */
function isShortFor(name: string, plant: KnownPlant | undefined): boolean {
  const own = [...(plant?.commonNameEn ?? []), ...(plant?.commonNameDe ?? [])];
  return own.some((long) => wordKey(long.split(" ").at(-1) ?? "") === wordKey(name));
}

/** The Latin name wins, but a name that has nothing in common with the plant's own is worth a look. */
function readStrangeName(
  { species, commonName, hasSize }: NamePair,
  accepted: string,
  known: KnownNames,
): NameReading | undefined {
  const bearers = known.common.called(commonName).map(({ uniqueName }) => uniqueName);
  if (bearers.some((bearer) => genusOf(bearer) === genusOf(accepted))) return undefined;
  if (bearers[0]) return guess(say.otherPlantsName(commonName, species, bearers[0]), [species, ...bearers]);
  const isLikeCultivar =
    hasSize && isBred(accepted, known) && /^[\p{Lu}\d]\S*(?: [\p{Lu}\d]\S*)*$/u.test(commonName);
  return isLikeCultivar
    ? guess(say.maybeCultivar(commonName, species), [species, ...named([accepted], commonName)])
    : undefined;
}

/** Undefined if the common name says no more than the Latin one. */
export function readNamePair(pair: NamePair, known: KnownNames): NameReading | undefined {
  const { species, commonName, isOneOfSeveral } = pair;
  const plant = known.latin.plant(species);
  const accepted = plant?.uniqueName ?? species;
  const { head, cultivar } = readLabel(commonName);
  const crop = findCrop(head, { known, style: { kind: "common" } });
  const bearers = crop?.plants.filter((name) => name === accepted || isBelow(name, accepted)) ?? [];
  const parent =
    bearers.includes(accepted) || bearers.length !== 1 || !species.includes(" ") ? accepted : bearers.join();
  const cultivarOf = (words: string): string[] => {
    const existing = knownCultivar(accepted, words, known);
    return existing ? [existing] : named([parent], words);
  };
  if (cultivar !== null && QUOTED.test(commonName))
    return readFormalName(cultivarOf(cultivar).join() || species);

  const names = splitList(commonName.replaceAll("/", ","));
  const isOwn = (name = ""): boolean =>
    known.common.allCalled(name).some(({ uniqueName }) => uniqueName === accepted);
  // "Tomato, Brandywine" is no list of names, if other tomatoes stand beside it.
  const isList =
    names.length > 1 && !(isOneOfSeveral && names.length === 2 && isOwn(names[0]) && !isOwn(names[1]));
  if (!plant || !species.includes(" ") || (isList ? names.some(isOwn) : isOwn(commonName))) return undefined;
  if (!isOneOfSeveral && isShortFor(names[0] ?? "", plant)) return undefined;

  const extra = bearers.length > 0 ? (crop?.extra ?? "") : head;
  const existing = extra === "" ? parent : knownCultivar(accepted, extra, known);
  if (existing)
    return existing === accepted
      ? undefined
      : guess(say.narrowed(commonName, species, existing), [existing, species]);
  const more = crop?.plants.some((name) => genusOf(name) === genusOf(accepted)) ? crop.extra : "";
  if (isList || isOwn(more)) return undefined;
  const isApart = more === "" ? OTHER_SIZE.test(commonName) && !crop : setsApart(more, pair, known);
  if (!isOneOfSeveral && !isApart) return more === "" ? readStrangeName(pair, accepted, known) : undefined;
  const [asCultivar] = cultivarOf(more || extra);
  return asCultivar && isOneOfSeveral && bearers.length > 0 && /^[\p{Lu}\d]/u.test(extra)
    ? guess(say.narrowed(commonName, species, asCultivar), [asCultivar, species])
    : ask(say.saysMore(commonName, species), [asCultivar ?? [], species].flat());
}
