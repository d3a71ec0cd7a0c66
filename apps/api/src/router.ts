import { gardensRouter } from "./gardens/router.ts";
import { plantsRouter } from "./plants/router.ts";
import { seedsRouter } from "./seeds/router.ts";
import { router } from "./trpc.ts";
import { accountRouter } from "./users/router.ts";

export const appRouter = router({
  account: accountRouter,
  plants: plantsRouter,
  gardens: gardensRouter,
  seeds: seedsRouter,
});

export type AppRouter = typeof appRouter;
