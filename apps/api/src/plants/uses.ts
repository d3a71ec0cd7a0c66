import type { EntityManager } from "@mikro-orm/sql";
import { sql } from "kysely";
import { query } from "../database/bulk.ts";
import { PlantingEntity } from "../gardens/entities.ts";
import { SeedEntity } from "../seeds/seed-entity.ts";

/** Waits for whoever is planting it, and keeps the next from starting. */
export async function lockPlant(em: EntityManager, id: number): Promise<void> {
  await query(em, sql`select from plants where id = ${id} for update`);
}

/** How gardeners use a plant, in words. It stays so until the transaction ends. */
export async function usesOf(em: EntityManager, id: number): Promise<string[]> {
  await lockPlant(em, id);
  const uses: [count: number, use: string][] = [
    [await em.count(PlantingEntity, { plantId: id }), "it is planted in a garden"],
    [await em.count(SeedEntity, { plantId: id }), "it is a seed in a seed box"],
  ];
  return uses.filter(([count]) => count > 0).map(([count, use]) => `${use} (${count})`);
}
