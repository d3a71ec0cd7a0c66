import { undoImportInputSchema } from "@hortulus/shared";
import type { PastImport, UndoReport } from "@hortulus/shared";
import { withStatementTimeout } from "../database/pool.ts";
import { router, scopedProcedure } from "../rpc/procedures.ts";
import { listImports, undoImport } from "./past-imports.ts";

/** An undo takes as long as its import was large. This is many times what 100,000 plants need. */
export const UNDO_TIMEOUT_MS = 600_000;

const historyProcedure = scopedProcedure.use(async ({ ctx: { scope }, next }) =>
  next({ ctx: { caller: await scope.gardener(), em: scope.instance.database.orm.em.fork() } }),
);

export const importsRouter = router({
  list: historyProcedure.query(({ ctx }): Promise<PastImport[]> => listImports(ctx.em, ctx.caller)),
  undo: historyProcedure
    .input(undoImportInputSchema)
    .mutation(({ ctx: { em, caller, scope }, input: { id } }): Promise<UndoReport> => {
      const options = { retryBackoff: scope.instance.settings.retryBackoff, signal: scope.deadline.signal };
      return withStatementTimeout(UNDO_TIMEOUT_MS, () => undoImport(em, { id, caller, ...options }));
    }),
});
