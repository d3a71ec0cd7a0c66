import { wordKey } from "../cells/words.ts";
import type { KnownNames } from "../names/known-names.ts";
import { readNamePair } from "../names/name-pair.ts";
import { pacedMap } from "../paced.ts";
import type { Layout } from "../tables/layout.ts";
import type { Identity } from "./identity.ts";

/** Seed lists give "Brassica oleracea" for kale and for kohlrabi. The common name then says more than the Latin one. */
export async function narrowByCommonNames(
  identities: Identity[],
  { commonNames = [], columns }: Layout,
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
    const hasSize = columns.some(
      ({ field, text }) => (field === "height" || field === "spread") && text(identity.row),
    );
    const narrowed = readNamePair(
      { species, commonName, language, hasSize, isOneOfSeveral: shared.has(species) },
      known,
    );
    if (!narrowed) return identity;
    const text = `${identity.text}, ${commonName}`;
    if (narrowed.name?.uniqueName === species)
      return { ...identity, text, reading: { ...identity.reading, ...narrowed } };
    const reading = { ...identity.reading, ...narrowed, commonName: undefined };
    return {
      ...identity,
      reading,
      text,
      pointers: commonNames.map(({ header }) => header),
    };
  });
}
