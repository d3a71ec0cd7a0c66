import { plantsRouter } from "./plants/router.ts";
import { router } from "./trpc.ts";
import { accountRouter } from "./users/router.ts";

export const appRouter = router({
  account: accountRouter,
  plants: plantsRouter,
});

export type AppRouter = typeof appRouter;
