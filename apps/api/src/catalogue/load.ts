import { raw } from "@mikro-orm/core";
import type { FilterQuery, InferEntity } from "@mikro-orm/core";
import type { EntityManager } from "@mikro-orm/sql";
import { batches } from "../database/bulk.ts";
import { PlantEntity } from "./plant-entity.ts";
import type { StoredPlant } from "./plant-entity.ts";

type PlantQuery = FilterQuery<InferEntity<typeof PlantEntity>>;

/** MikroORM types a nullable column as optional, though it always loads null. */
export type Loaded<Row> = {
  [Key in keyof Row as Key extends string ? Key : never]-?: Exclude<Row[Key], undefined>;
};

/** Plain copies: changing them changes nothing until they are saved. */
export async function findPlants(em: EntityManager, where: PlantQuery): Promise<StoredPlant[]> {
  const rows = await em.find(PlantEntity, where, { disableIdentityMap: true, orderBy: { nameKey: "asc" } });
  // The return type makes the compiler check the mapping against the shared fields.
  return rows as Loaded<(typeof rows)[number]>[];
}

/** For more values than one statement should carry. */
export async function findPlantsFor<Value>(
  em: EntityManager,
  values: Iterable<Value>,
  where: (batch: Value[]) => PlantQuery,
): Promise<StoredPlant[]> {
  const found: StoredPlant[][] = [];
  for (const batch of batches([...new Set(values)])) found.push(await findPlants(em, where(batch)));
  return found.flat();
}

/** One plant and its ancestors, by id, from one statement and so from one moment. */
export async function findLineage(em: EntityManager, id: number): Promise<Map<number, StoredPlant>> {
  const isInLineage = raw(
    `id = any (array(with recursive lineage as (
      select id, parent_id from plants where id = ?
      union all select above.id, above.parent_id from plants above join lineage on above.id = lineage.parent_id
    ) select id from lineage))`,
    [id],
  );
  const plants = await findPlants(em, { [isInLineage]: [] });
  return new Map(plants.map((plant) => [plant.id, plant]));
}

/** The plants and all their ancestors, by id. */
export async function withAncestors(
  em: EntityManager,
  plants: readonly StoredPlant[],
): Promise<Map<number, StoredPlant>> {
  const byId = new Map(plants.map((plant) => [plant.id, plant]));
  for (let level = plants; level.length > 0;) {
    const missing = level.flatMap(({ parentId }) =>
      parentId === null || byId.has(parentId) ? [] : parentId,
    );
    level = await findPlantsFor(em, missing, (id) => ({ id }));
    for (const ancestor of level) byId.set(ancestor.id, ancestor);
  }
  return byId;
}

/** The plants and all their descendants. */
export async function withDescendants(
  em: EntityManager,
  plants: readonly StoredPlant[],
): Promise<StoredPlant[]> {
  const byId = new Map(plants.map((plant) => [plant.id, plant]));
  for (let level = plants; level.length > 0;) {
    const missing: number[] = [];
    for (const batch of batches(level)) {
      // Ids first: after an import nearly all the children are at hand already.
      const children = await em
        .createQueryBuilder(PlantEntity)
        .select("id")
        .where({ parentId: batch.map(({ id }) => id) })
        .execute();
      for (const { id } of children) if (!byId.has(id)) missing.push(id);
    }
    level = await findPlantsFor(em, missing, (id) => ({ id }));
    for (const descendant of level) byId.set(descendant.id, descendant);
  }
  return [...byId.values()];
}
