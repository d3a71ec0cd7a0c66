import { writePlants } from "@hortulus/import";
import type { ExportFormat } from "@hortulus/shared";
import type { EntityManager } from "@mikro-orm/sql";
import { findPlants } from "../catalogue/load.ts";

/** Each plant's own values and its family, in name order. */
export async function exportCatalogue(em: EntityManager, format: ExportFormat): Promise<string> {
  const plants = await findPlants(em, {});
  const familyOfGenus = new Map(plants.map(({ uniqueName, family }) => [uniqueName, family]));
  const exported = plants.map((plant) => {
    const [genus = ""] = plant.uniqueName.split(" ", 1);
    return { ...plant, family: familyOfGenus.get(genus) ?? null };
  });
  return writePlants(exported, format);
}
