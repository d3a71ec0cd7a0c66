import type { Language } from "@hortulus/shared";
import { splitList, wordKey } from "../cells/words.ts";
import { named } from "../names/common-name.ts";
import { findCrop } from "../names/crop.ts";
import { knownCultivar } from "../names/cultivars.ts";
import type { KnownNames } from "../names/known-names.ts";
import { genusOf, isBelow } from "../names/known-plant.ts";
import type { KnownPlant } from "../names/known-plant.ts";
import { readLabel } from "../names/label.ts";
import { say } from "../names/messages.ts";
import { ask, guess, readFormalName } from "../names/reading.ts";
import type { NameReading } from "../names/reading.ts";
import { wordsOf } from "../names/spelling.ts";
import { pacedMap } from "../paced.ts";
import type { Layout } from "../tables/layout.ts";
import type { Identity } from "./identity.ts";

interface NamePair {
  species: string;
  /** As the row has it beside the Latin name. */
  commonName: string;
  language?: Language;
  /** Whether other rows have the same Latin name and another common one. They cannot all be the species. */
  isOneOfSeveral: boolean;
}

/** The apostrophes of "Hawai'i" and "'ie'ie" open no cultivar. */
const QUOTED = /(?:^|[\s(])['"‘“„]\p{Lu}.*['"’”“](?!\p{L})/u;
const OTHER_SIZE = /\b(?:dwarf|mini|miniature|giant|compact|weeping|columnar)\b|^(?:zwerg|säulen|kugel)/i;

/** "Common" and "Kahle" are in many names of species, and "Tiny Tim" in none. German puts a cultivar last. */
function setsApart(
  extra: string,
  { species, commonName, language }: NamePair,
  { common, latin }: KnownNames,
): boolean {
  if (OTHER_SIZE.test(extra)) return true;
  if (!/^[\p{Lu}\d]/u.test(extra)) return false;
  const isBred = latin.cultivarsIn(genusOf(species)).some(({ uniqueName }) => isBelow(uniqueName, species));
  return (
    commonName.endsWith(` ${extra}`) ||
    (isBred && language !== "de" && wordsOf(extra).some((word) => !common.hasWord(word)))
  );
}

/** A carrot is a wild carrot too, but kale is not a wild cabbage. */
function isShortFor(name: string, plant: KnownPlant | undefined): boolean {
  const own = [...(plant?.commonNameEn ?? []), ...(plant?.commonNameDe ?? [])];
  return own.some((long) => wordKey(long.split(" ").at(-1) ?? "") === wordKey(name));
}

/** Undefined if the common name says no more than the Latin one. */
function narrow(pair: NamePair, known: KnownNames): NameReading | undefined {
  const { species, commonName, isOneOfSeveral } = pair;
  const plant = known.latin.plant(species);
  const accepted = plant?.uniqueName ?? species;
  const { head, cultivar } = readLabel(commonName);
  const crop = findCrop(head, { known, style: { kind: "common" } });
  const bearers = crop?.plants.filter((name) => name === accepted || isBelow(name, accepted)) ?? [];
  const parent = bearers.includes(accepted) || bearers.length !== 1 ? accepted : bearers.join();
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
  if (isList || isOwn(more) || !(isOneOfSeveral || (more !== "" && setsApart(more, pair, known))))
    return undefined;
  const [asCultivar] = cultivarOf(more || extra);
  return asCultivar && isOneOfSeveral && bearers.length > 0 && /^[\p{Lu}\d]/u.test(extra)
    ? guess(say.narrowed(commonName, species, asCultivar), [asCultivar, species])
    : ask(say.saysMore(commonName, species), [asCultivar ?? [], species].flat());
}

/** Seed lists give "Brassica oleracea" for kale and for kohlrabi. The common name then says more than the Latin one. */
export async function narrowByCommonNames(
  identities: Identity[],
  { commonNames = [] }: Layout,
  known: KnownNames,
): Promise<Identity[]> {
  const besideLatin = ({ row, reading }: Identity): string =>
    reading.commonName ?? commonNames.map(({ text }) => text(row)).find(Boolean) ?? "";
  const isOpen = (identity: Identity): boolean => {
    const { name, doubt, isByCommonName } = identity.reading;
    return (
      name !== null && name.cultivar === null && !doubt && !isByCommonName && besideLatin(identity) !== ""
    );
  };
  const bySpecies = Map.groupBy(identities.filter(isOpen), ({ reading }) => reading.name?.uniqueName);
  const shared = new Set(
    [...bySpecies]
      .filter(([, rows]) => new Set(rows.map((row) => wordKey(besideLatin(row)))).size > 1)
      .map(([species]) => species),
  );
  return pacedMap(identities, (identity) => {
    const species = identity.reading.name?.uniqueName;
    if (species === undefined || !isOpen(identity)) return identity;
    const commonName = besideLatin(identity).slice(0, 500);
    const { language } = commonNames.find(({ text }) => text(identity.row))?.style ?? {};
    const narrowed = narrow({ species, commonName, language, isOneOfSeveral: shared.has(species) }, known);
    if (!narrowed) return identity;
    const reading = { ...identity.reading, ...narrowed, commonName: undefined };
    return {
      ...identity,
      reading,
      text: `${identity.text}, ${commonName}`,
      pointers: commonNames.map(({ header }) => header),
    };
  });
}
