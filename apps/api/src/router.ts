import { plantsRouter } from "./plants/router.ts";
import { router } from "./trpc.ts";

export const appRouter = router({
  plants: plantsRouter,
});

export type AppRouter = typeof appRouter;
