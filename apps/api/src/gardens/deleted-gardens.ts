import { RESTORABLE_DAYS } from "@hortulus/shared";
import type { DeletedGarden, GardenFile, GardenSummary, Planting } from "@hortulus/shared";
import { LockMode } from "@mikro-orm/core";
import type { EntityManager } from "@mikro-orm/sql";
import { TRPCError } from "@trpc/server";
import { sql } from "kysely";
import { requireConcrete } from "../catalogue/concrete.ts";
import { insertRows, query } from "../database/bulk.ts";
import type { Owner } from "../rpc/procedures.ts";
import { SeedEntity } from "../seeds/seed-entity.ts";
import { GardenEntity, PlantingEntity } from "./entities.ts";
import { resolvePlantings } from "./garden-file.ts";
import { lockGarden, readGarden, summaryOf } from "./read-garden.ts";

/** A deleted garden must not keep a plant or packet from being deleted, so its plantings wait outside their table. */
type Shelved = Planting & Pick<GardenFile["plantings"][number], "plant" | "seed">;

const DAY_MS = 86_400_000;
const oldestRestorable = (): Date => new Date(Date.now() - RESTORABLE_DAYS * DAY_MS);

export async function purgeDeletedGardens(em: EntityManager): Promise<void> {
  await em.nativeDelete(GardenEntity, { deletedAt: { $lt: oldestRestorable() } });
}

export async function deleteGarden(owner: Owner, id: number): Promise<GardenSummary> {
  const { em } = owner;
  const row = await lockGarden(owner, id);
  const { plantings, plants, seeds } = await readGarden(owner, id);
  const names = new Map(plants.map((plant) => [plant.id, plant.uniqueName]));
  const packets = new Map(seeds.map((seed) => [seed.id, { additionalName: seed.additionalName }]));
  const shelved = plantings.map((planting): Shelved => ({
    ...planting,
    plant: names.get(planting.plantId) ?? "",
    seed: packets.get(planting.seedId ?? 0),
  }));
  await query(
    em,
    sql`update gardens set shelved_plantings = ${JSON.stringify(shelved)}::text::jsonb where id = ${id}`,
  );
  await em.nativeDelete(PlantingEntity, { gardenId: id });
  row.deletedAt = new Date();
  await em.flush();
  await purgeDeletedGardens(em);
  return summaryOf(row);
}

/** The last deleted first. */
export async function listDeletedGardens({ em, userId }: Owner): Promise<DeletedGarden[]> {
  const rows = await em.find(
    GardenEntity,
    { ownerId: userId, deletedAt: { $gte: oldestRestorable() } },
    { orderBy: { deletedAt: "desc" } },
  );
  return rows.map((row) => ({ ...summaryOf(row), deletedAt: row.deletedAt?.toISOString() ?? "" }));
}

/** Each goes back to its packet or plant. Where that is gone, it goes by name, as in a file. */
async function unshelve(owner: Owner, shelved: Shelved[]): Promise<Planting[]> {
  const { em, userId } = owner;
  const seeds = await em.find(SeedEntity, { ownerId: userId }, { lockMode: LockMode.PESSIMISTIC_READ });
  const plantOfSeed = new Map(seeds.map(({ id, plantId }) => [id, plantId]));
  const plants = await query<{ id: number; name: string }>(
    em,
    sql`select id, unique_name as name from plants
      where id = any (string_to_array(${[...new Set(shelved.map(({ plantId }) => plantId))].join()}, ',')::integer[])`,
  );
  const names = new Map(plants.map(({ id, name }) => [id, name]));
  const { packed = [], named = [] } = Object.groupBy(shelved, ({ seedId = 0 }) =>
    plantOfSeed.has(seedId) ? "packed" : "named",
  );
  const resolved = await resolvePlantings(
    owner,
    named.map((planting) => ({ ...planting, plant: names.get(planting.plantId) ?? planting.plant })),
  );
  await requireConcrete(
    em,
    resolved.map(({ plantId }) => plantId),
  );
  return [
    ...packed.map((planting) => ({
      ...planting,
      plantId: plantOfSeed.get(planting.seedId ?? 0) ?? planting.plantId,
    })),
    ...resolved,
  ];
}

export async function restoreGarden(owner: Owner, id: number): Promise<void> {
  const { em, userId } = owner;
  const [found] = await query<{ shelved: Shelved[] }>(
    em,
    sql`select shelved_plantings as shelved from gardens
      where id = ${id} and owner_id = ${userId} and deleted_at >= ${oldestRestorable().toISOString()}::timestamptz for update`,
  );
  if (!found) {
    const message = `No garden with id ${id} was deleted in the last ${RESTORABLE_DAYS} days.`;
    throw new TRPCError({ code: "NOT_FOUND", message });
  }
  const plantings = await unshelve(owner, found.shelved);
  await insertRows(em, PlantingEntity, {
    rows: plantings.map((planting) => ({ ...planting, gardenId: id })),
  });
  await query(
    em,
    sql`update gardens set deleted_at = null, shelved_plantings = null, revision = revision + 1 where id = ${id}`,
  );
}
