import { splitList, wordKey } from "../cells/words.ts";
import { findCrop } from "../names/common-name.ts";
import { knownCultivar } from "../names/cultivars.ts";
import type { KnownNames } from "../names/known-names.ts";
import { isBelow } from "../names/known-plant.ts";
import { readLabel } from "../names/label.ts";
import { say } from "../names/messages.ts";
import { ask, guess, readFormalName, storedForm } from "../names/reading.ts";
import type { NameReading } from "../names/reading.ts";
import { pacedMap } from "../paced.ts";
import type { Layout } from "../tables/layout.ts";
import type { Identity } from "./identity.ts";

interface Row {
  species: string;
  /** As the row has it beside the Latin name. */
  commonName: string;
  /** Whether other rows have the same Latin name and another common one. They cannot all be the species. */
  isOneOfSeveral: boolean;
}

/** Undefined if the common name says no more than the Latin one. */
function narrow({ species, commonName, isOneOfSeveral }: Row, known: KnownNames): NameReading | undefined {
  const plant = known.latin.plant(species);
  const accepted = plant?.uniqueName ?? species;
  const { head, cultivar } = readLabel(commonName);
  const crop = findCrop(head, { known, style: { kind: "common" } });
  const bearers = crop?.plants.filter((name) => name === accepted || isBelow(name, accepted)) ?? [];
  const parent = bearers.includes(accepted) || bearers.length !== 1 ? accepted : bearers.join();
  const cultivarOf = (words: string): string[] => {
    const existing = knownCultivar(accepted, words, known);
    return existing ? [existing] : storedForm(`${parent} '${words}'`);
  };
  if (cultivar !== null) return readFormalName(cultivarOf(cultivar).join() || species);

  const names = splitList(commonName);
  const [first = ""] = names;
  const isOwn = (name: string): boolean =>
    known.common.allCalled(name).some(({ uniqueName }) => uniqueName === accepted);
  // "Tomato, Brandywine" is no list of names.
  const isCropAndMore = names.length === 2 && isOwn(first) && !isOwn(names[1] ?? "");
  if (!species.includes(" ") || (names.some(isOwn) && !isCropAndMore)) return undefined;
  const extra = bearers.length > 0 ? (crop?.extra ?? "") : head;
  const existing = extra === "" ? parent : knownCultivar(accepted, extra, known);
  // A carrot is a wild carrot too, but kale is not a wild cabbage.
  const isShortForm = [...(plant?.commonNameEn ?? []), ...(plant?.commonNameDe ?? [])].some(
    (own) => wordKey(own.split(" ").at(-1) ?? "") === wordKey(first),
  );
  if (existing === accepted || (isShortForm && !isOneOfSeveral)) return undefined;
  if (existing) return guess(say.narrowed(commonName, species, existing), [existing, species]);
  if (!isOneOfSeveral || !plant || (names.length > 1 && !isCropAndMore)) return undefined;
  const candidates = [...cultivarOf(extra), species];
  const isCultivarName = bearers.length > 0 && /^[\p{Lu}\d]/u.test(extra) && candidates.length > 1;
  return isCultivarName
    ? guess(say.narrowed(commonName, species, candidates[0] ?? ""), candidates)
    : ask(say.saysMore(commonName, species), candidates);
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
    const narrowed = narrow({ species, commonName, isOneOfSeveral: shared.has(species) }, known);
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
