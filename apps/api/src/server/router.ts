import { accountRouter } from "../accounts/router.ts";
import { packetProcedures } from "../gardens/planted-packets.ts";
import { gardensRouter } from "../gardens/router.ts";
import { importsRouter } from "../history/router.ts";
import { plantsRouter } from "../plants/router.ts";
import { router } from "../rpc/procedures.ts";
import { seedProcedures } from "../seeds/router.ts";

export const appRouter = router({
  account: accountRouter,
  plants: plantsRouter,
  gardens: gardensRouter,
  seeds: router({ ...seedProcedures, ...packetProcedures }),
  imports: importsRouter,
});

export type AppRouter = typeof appRouter;
