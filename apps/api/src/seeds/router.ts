import { createSeedInputSchema, listSeedsInputSchema } from "@hortulus/shared";
import type { Page, Seed } from "@hortulus/shared";
import { gardenerProcedure } from "../rpc/procedures.ts";
import { exportSeeds } from "./export-seeds.ts";
import { createSeed, listSeeds } from "./seed-box.ts";

export const seedProcedures = {
  list: gardenerProcedure
    .input(listSeedsInputSchema.prefault({}))
    .query(({ ctx, input }): Promise<Page<Seed>> => listSeeds(ctx, input)),
  create: gardenerProcedure
    .input(createSeedInputSchema)
    .mutation(({ ctx, input }): Promise<Seed> => createSeed(ctx, input)),
  export: gardenerProcedure.query(({ ctx }): Promise<string> => exportSeeds(ctx)),
};
