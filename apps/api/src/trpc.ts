import { initTRPC, TRPCError } from "@trpc/server";
import { CallScope } from "./call-scope.ts";
import { inTransaction } from "./database/transaction.ts";
import { toClientError } from "./errors.ts";

/** The context's type is part of the router's, and so of the SDK's. `unknown` keeps the ORM out of it. */
export interface Context {
  scope: unknown;
}

const t = initTRPC.context<Context>().create({
  // Never a stack trace, whatever NODE_ENV says.
  isDev: false,
  errorFormatter: ({ shape, error }) => ({ ...shape, message: toClientError(error).message }),
});

export const { router } = t;

/** Open to everyone. Each call has its own entity manager, and a mutation is one transaction. */
export const publicProcedure = t.procedure.use(({ ctx: { scope }, type, next }) => {
  if (!(scope instanceof CallScope)) throw new TypeError("The context holds no CallScope.");
  const em = scope.database.orm.em.fork();
  const { caller } = scope;
  if (type !== "mutation") return next({ ctx: { em, caller } });
  return inTransaction(em, async (transaction) => {
    const result = await next({ ctx: { em: transaction, caller } });
    // tRPC returns a failure instead of throwing it, which would commit.
    if (!result.ok) throw result.error;
    return result;
  });
});

/** For a gardener's own things. Every query must be narrowed to `ctx.userId`. */
export const gardenerProcedure = publicProcedure.use(({ ctx, next }) =>
  next({ ctx: { userId: ctx.caller.userId } }),
);

/** For changes to the catalogue. */
export const editorProcedure = gardenerProcedure.use(({ ctx, next }) => {
  if (!ctx.caller.mayEditCatalogue) {
    throw new TRPCError({ code: "FORBIDDEN", message: "Only catalogue editors may change the catalogue." });
  }
  return next();
});
