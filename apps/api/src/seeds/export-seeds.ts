import { writeSeeds } from "@hortulus/import";
import type { Owner } from "../rpc/procedures.ts";
import { withPlants } from "./seed-box.ts";
import { SeedEntity } from "./seed-entity.ts";

/** The box and its archive as CSV, in the order in which the packets were added. */
export async function exportSeeds({ em, userId }: Owner): Promise<string> {
  return writeSeeds(
    await withPlants(em, await em.find(SeedEntity, { ownerId: userId }, { orderBy: { id: "asc" } })),
  );
}
