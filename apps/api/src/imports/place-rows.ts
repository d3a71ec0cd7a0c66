import { pacedMap } from "@hortulus/import";
import type { PlantRecord } from "@hortulus/import";
import { isConcreteRank, nameKey, RANKS } from "@hortulus/shared";
import type { PlantName } from "@hortulus/shared";
import type { CatalogueDraft } from "../catalogue/draft.ts";
import { parseStoredName } from "../catalogue/names.ts";
import type { StoredPlant } from "../catalogue/plant-entity.ts";
import { createSynonymRouter } from "../catalogue/synonyms.ts";

export interface PlacedRow {
  record: PlantRecord;
  /** The name that the catalogue has for it. */
  name: PlantName;
  plant: StoredPlant;
  /** The row's synonyms that may be stored. */
  synonyms: string[] | undefined;
}

export interface PlacementRules {
  /** Whether a plant that the catalogue lacks may be added. */
  mayCreate: (name: PlantName) => boolean;
  /** A public source may not call one of our plants a synonym of another. */
  isPublic: boolean;
}

/**
 * Where a source has a species that we lack and calls exactly one of our species its synonym, the two
 * are one plant and our name wins: the source's name becomes the synonym.
 */
async function keepOurNames(
  draft: CatalogueDraft,
  rows: { record: PlantRecord; typed: PlantName }[],
): Promise<void> {
  const claims = rows.flatMap(({ record, typed }) =>
    (record.values.synonyms ?? []).map((synonym) => ({ typed, synonym })),
  );
  await draft.load(claims.map(({ synonym }) => parseStoredName(synonym)));
  const known = new Set(draft.plants.flatMap(({ synonyms }) => synonyms.map(nameKey)));
  const listed = new Set(rows.map(({ typed }) => nameKey(typed.uniqueName)));
  const open = claims.filter(
    ({ typed }) =>
      typed.rank === "species" && !draft.find(typed.uniqueName) && !known.has(nameKey(typed.uniqueName)),
  );
  for (const [theirs, own] of Map.groupBy(open, ({ typed }) => typed.uniqueName)) {
    const ours = new Set(
      own.flatMap(({ synonym }) => draft.find(synonym) ?? []).filter(({ rank }) => rank === "species"),
    );
    const [only, other] = ours;
    const isRemoved = only?.removedNames.synonyms?.includes(nameKey(theirs));
    if (only && !other && !isRemoved && !listed.has(only.nameKey)) only.synonyms = [...only.synonyms, theirs];
  }
}

/** Finds or adds the plant of each row. A row that may have no plant is left out. */
export async function placeRows(
  draft: CatalogueDraft,
  records: PlantRecord[],
  rules: PlacementRules,
): Promise<PlacedRow[]> {
  const named = records.map((record) => ({ record, typed: record.name }));
  await draft.load(named.map(({ typed }) => typed));
  if (rules.isPublic) await keepOurNames(draft, named);
  const route = createSynonymRouter(draft);
  const routed = await pacedMap(named, (row) => ({ ...row, name: route(row.typed) }));
  // A genus that gets species from this file is a plant of its own, whatever else bears its name.
  const genera = new Set(routed.map(({ name }) => (isConcreteRank(name.rank) ? name.genus : null)));
  for (const row of routed) if (genera.has(row.typed.uniqueName)) row.name = row.typed;
  await draft.load(routed.map(({ name }) => name));

  // A name that led here to one plant may not go to a second, or the next import would read it otherwise.
  const followed = new Set<string>();
  for (const { typed, name } of routed) {
    if (nameKey(typed.uniqueName) === nameKey(name.uniqueName)) continue;
    followed.add(nameKey(typed.uniqueName));
    if (typed.parentName !== null) followed.add(nameKey(typed.parentName));
  }
  const accepted = routed.filter(({ name }) => draft.find(name.uniqueName) ?? rules.mayCreate(name));
  // Parents first, so that each is spelt as its own row spells it.
  for (const { name } of accepted.toSorted(
    (a, b) => RANKS.indexOf(a.name.rank) - RANKS.indexOf(b.name.rank),
  )) {
    draft.ensure(name);
  }
  return pacedMap(accepted, ({ record, name }) => ({
    record,
    name,
    plant: draft.ensure(name),
    synonyms: record.values.synonyms?.filter(
      (synonym) => !followed.has(nameKey(synonym)) && !(rules.isPublic && draft.find(synonym)),
    ),
  }));
}
