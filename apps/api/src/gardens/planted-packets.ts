import { byIdInputSchema, updateSeedInputSchema } from "@hortulus/shared";
import type { Seed } from "@hortulus/shared";
import { requireConcrete } from "../catalogue/concrete.ts";
import { gardenerProcedure } from "../rpc/procedures.ts";
import { describeSeed, lockSeed, updateSeed } from "../seeds/seed-box.ts";
import { detachPlantings, movePlantings } from "./change-plantings.ts";

/** The seed box's procedures that reach into gardens. */
export const packetProcedures = {
  update: gardenerProcedure.input(updateSeedInputSchema).mutation(async ({ ctx, input }): Promise<Seed> => {
    if (input.plantId !== undefined) await requireConcrete(ctx.em, [input.plantId]);
    const { id, ...change } = input;
    const row = await lockSeed(ctx, id);
    const formerPlantId = row.plantId;
    const seed = await updateSeed(ctx.em, row, change);
    // What grew from a packet is the plant that the packet holds.
    if (seed.plant.id !== formerPlantId) await movePlantings(ctx.em, { seedId: seed.id }, seed.plant.id);
    return seed;
  }),
  delete: gardenerProcedure.input(byIdInputSchema).mutation(async ({ ctx, input }): Promise<Seed> => {
    const row = await lockSeed(ctx, input.id);
    const seed = await describeSeed(ctx.em, row);
    await detachPlantings(ctx.em, seed);
    await ctx.em.remove(row).flush();
    return seed;
  }),
};
