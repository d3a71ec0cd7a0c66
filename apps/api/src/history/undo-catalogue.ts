import { isDeepStrictEqual } from "node:util";
import { pacedMap } from "@hortulus/import";
import { PLANT_FIELDS, unknownValues } from "@hortulus/shared";
import type { KeptChange, PlantField, UndoReport } from "@hortulus/shared";
import type { EntityManager } from "@mikro-orm/sql";
import { CatalogueDraft } from "../catalogue/draft.ts";
import { removeUnusedWords } from "../catalogue/index-names.ts";
import { findPlantsFor } from "../catalogue/load.ts";
import type { StoredPlant } from "../catalogue/plant-entity.ts";
import { insertRows } from "../database/bulk.ts";
import { laterChanges, rewriteChanges, takeChanges, withoutStep } from "./changes.ts";
import type { Step } from "./changes.ts";
import { LeftoverPlantEntity } from "./entities.ts";
import { replayField, setState, stateOf } from "./field-states.ts";
import type { FieldStates, PlantChange } from "./field-states.ts";
import { removeUnneeded } from "./remove-plants.ts";

/** Changed plants. Fewer leave too few words behind to be worth reading every name. */
const PRUNE_WORDS_FROM = 1000;

/** A new plant's values are not recorded. If only imports changed it since, their records tell them. */
function creationOf(plant: StoredPlant, later: PlantChange[]): Step<FieldStates> {
  const step: Step<FieldStates> = { before: {}, after: {} };
  const unknown = unknownValues();
  for (const field of PLANT_FIELDS) {
    step.before[field] = { value: unknown[field] };
    step.after[field] = later.find(({ before }) => before[field])?.before[field] ?? stateOf(plant, field);
  }
  return step;
}

/** Changes the plant and the later records. Returns the fields that did not get their old value back. */
function takeBack(
  plant: StoredPlant,
  undone: Step<FieldStates>,
  later: PlantChange[],
): { isRestored: boolean; staying: PlantField[] } {
  const outcome = { isRestored: false, staying: [] as PlantField[] };
  for (const field of PLANT_FIELDS) {
    const [before, after] = [undone.before[field], undone.after[field]];
    if (!before || !after) continue;
    const steps = later.flatMap((change) => {
      const [from, to] = [change.before[field], change.after[field]];
      return from && to ? { change, before: from, after: to } : [];
    });
    const current = stateOf(plant, field);
    const state = withoutStep({ undone: { before, after }, later: steps, current }, replayField(field));
    for (const step of steps)
      [step.change.before[field], step.change.after[field]] = [step.before, step.after];
    if (!isDeepStrictEqual(state, current)) {
      setState(plant, field, state);
      outcome.isRestored = true;
    }
    if (!isDeepStrictEqual(state.value, before.value)) outcome.staying.push(field);
  }
  return outcome;
}

function keptValues({ uniqueName, valueSources }: StoredPlant, staying: PlantField[]): KeptChange[] {
  const byReason = Map.groupBy(staying, (field) =>
    valueSources[field] === "app" ? "edited" : "imported again",
  );
  return [...byReason].map(([reason, fields]) => ({ uniqueName, fields, reason }));
}

/** `em` must be in a transaction. */
export async function undoCatalogueImport(
  em: EntityManager,
  { id, createdPlantIds }: { id: number; createdPlantIds: number[] },
): Promise<UndoReport> {
  const draft = await CatalogueDraft.begin(em);
  const changes = new Map(
    (await takeChanges<PlantChange>(em, id)).map((change) => [change.subjectId, change]),
  );
  const created = new Set(createdPlantIds);
  const leftovers = await em.findAll(LeftoverPlantEntity, { disableIdentityMap: true });
  // Removing comes first, so that nothing is derived anew for a plant that goes.
  const first = await removeUnneeded(em, [...created, ...leftovers.map((plant) => plant.id)]);

  const importedAgain = first.staying.filter(
    (plant) => created.has(plant.id) && plant.isLeftover && plant.reason === "imported again",
  );
  const ids = [...changes.keys(), ...importedAgain.map((plant) => plant.id)];
  const later = await laterChanges<PlantChange>(em, { id, ownerId: null }, ids);
  const plants = await draft.hold(await findPlantsFor(em, ids, (batch) => ({ id: batch })));
  const outcomes = await pacedMap(plants, (plant) => {
    const since = later.get(plant.id) ?? [];
    return { plant, ...takeBack(plant, changes.get(plant.id) ?? creationOf(plant, since), since) };
  });
  await draft.save();
  await rewriteChanges(em, [...later.values()].flat());

  // Genera may have left a family, or have brought back one that an earlier undo removed.
  const revived = draft.plants.filter((plant) => draft.isNew(plant));
  const second = await removeUnneeded(
    em,
    [...first.staying, ...revived].map((plant) => plant.id),
  );
  await em.nativeDelete(LeftoverPlantEntity, {});
  await insertRows(em, LeftoverPlantEntity, { rows: second.staying.filter(({ isLeftover }) => isLeftover) });

  const kept = outcomes.flatMap(({ plant, staying }) => keptValues(plant, staying));
  const told = new Set(kept.map(({ uniqueName }) => uniqueName));
  for (const { id: plantId, uniqueName, reason } of second.staying)
    if (reason && created.has(plantId) && !told.has(uniqueName))
      kept.push({ uniqueName, fields: [], reason });
  const restored = outcomes.filter(({ isRestored }) => isRestored).length;
  const removed = first.removed + second.removed;
  if (restored + removed >= PRUNE_WORDS_FROM) await removeUnusedWords(em);
  return { id, restored, removed, kept };
}
