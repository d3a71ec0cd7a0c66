import { isDeepStrictEqual } from "node:util";
import { pacedMap } from "@hortulus/import";
import { KEPT_IMPORTS, PLANT_FIELDS } from "@hortulus/shared";
import type { PastImport } from "@hortulus/shared";
import type { EntityManager } from "@mikro-orm/sql";
import { sql } from "kysely";
import type { CatalogueDraft } from "../catalogue/draft.ts";
import type { StoredPlant } from "../catalogue/plant-entity.ts";
import { insertRows, query } from "../database/bulk.ts";
import type { Change, Step } from "./changes.ts";
import { ImportChangeEntity, ImportEntity } from "./entities.ts";
import { stateOf } from "./field-states.ts";
import type { FieldStates } from "./field-states.ts";

type Summary = Pick<PastImport, "files" | "created" | "updated">;

interface Entry extends Summary {
  ownerId: number | null;
  createdPlantIds: number[];
  changes: Omit<Change<object, object | null>, "importId">[];
}

async function forgetOldest(em: EntityManager, ownerId: number | null): Promise<void> {
  const old = await em.find(
    ImportEntity,
    { ownerId },
    { orderBy: { id: "desc" }, offset: KEPT_IMPORTS, disableIdentityMap: true },
  );
  for (const { id } of old) {
    // Its values can no longer be taken back, so their plants stay for good.
    if (ownerId === null) {
      await query(
        em,
        sql`delete from leftover_plants using import_changes where id = subject_id and import_id = ${id}`,
      );
    }
    await em.nativeDelete(ImportEntity, { id });
  }
}

/** Returns the import's id, or nothing if it changed nothing. */
export async function recordImport(
  em: EntityManager,
  { changes, ...entry }: Entry,
): Promise<number | undefined> {
  if (changes.length === 0 && entry.createdPlantIds.length === 0) return undefined;
  // PostgreSQL can store neither of these, and a file's name is no reason to fail.
  const files = entry.files.map((name) => name.toWellFormed().replaceAll("\0", ""));
  const importId = await em.insert(ImportEntity, { ...entry, files, createdAt: new Date() });
  await insertRows(em, ImportChangeEntity, { rows: changes.map((change) => ({ ...change, importId })) });
  await forgetOldest(em, entry.ownerId);
  return importId;
}

function differences(original: StoredPlant, plant: StoredPlant): Step<FieldStates> | undefined {
  const isCreditedAlike =
    original.valueSources === plant.valueSources && original.removedNames === plant.removedNames;
  let step: Step<FieldStates> | undefined;
  for (const field of PLANT_FIELDS) {
    if (isCreditedAlike && original[field] === plant[field]) continue;
    const [before, after] = [stateOf(original, field), stateOf(plant, field)];
    if (isDeepStrictEqual(before, after)) continue;
    step ??= { before: {}, after: {} };
    step.before[field] = before;
    step.after[field] = after;
  }
  return step;
}

/** Call it once the draft is saved. */
export async function recordCatalogueImport(
  { em, draft }: { em: EntityManager; draft: CatalogueDraft },
  { files, created, updated }: Summary,
): Promise<number | undefined> {
  const createdPlantIds: number[] = [];
  const changes: Entry["changes"] = [];
  await pacedMap(draft.plants, (plant) => {
    const original = draft.originalOf(plant);
    const step = original && differences(original, plant);
    if (!original) createdPlantIds.push(plant.id);
    else if (step) changes.push({ subjectId: plant.id, ...step });
  });
  return recordImport(em, { ownerId: null, files, created, updated, createdPlantIds, changes });
}
