import type { DeletePlantInput, Plant } from "@hortulus/shared";
import type { EntityManager } from "@mikro-orm/sql";
import { TRPCError } from "@trpc/server";
import { removeDerived } from "../catalogue/derive.ts";
import { lockCatalogue } from "../catalogue/lock.ts";
import { DeletedPlantEntity, PlantEntity } from "../catalogue/plant-entity.ts";
import { findOwnPlant, plantById } from "../catalogue/read-plant.ts";
import { checkVersion } from "./edit-plant.ts";
import { usesOf } from "./uses.ts";

async function reasonsToKeep(em: EntityManager, id: number): Promise<string[]> {
  const children = await em.count(PlantEntity, { parentId: id });
  return [
    ...(children > 0 ? [`it has descendants in the catalogue (${children})`] : []),
    ...(await usesOf(em, id)),
  ];
}

/** Returns the plant as it was. */
export async function deletePlant(em: EntityManager, { id, version }: DeletePlantInput): Promise<Plant> {
  await lockCatalogue(em);
  const plant = await findOwnPlant(em, id);
  checkVersion(plant, version ?? plant.version);
  const reasons = await reasonsToKeep(em, id);
  if (reasons.length > 0) {
    const message = `${plant.uniqueName} cannot be deleted: ${reasons.join(", and ")}.`;
    throw new TRPCError({ code: "CONFLICT", message });
  }
  const described = await plantById(em, id);
  await em.nativeDelete(PlantEntity, { id });
  await em.upsert(DeletedPlantEntity, { nameKey: plant.nameKey });
  await removeDerived(em, [plant]);
  return described;
}
