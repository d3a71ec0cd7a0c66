import { TRPCError } from "@trpc/server";
import type { AnyTRPCRouter, inferRouterContext } from "@trpc/server";
import { resolveResponse } from "@trpc/server/http";
import { appRouter } from "../router.ts";
import type { Exchange } from "./exchange.ts";
import { readBody } from "./read-body.ts";

export const TRPC_PREFIX = "/trpc/";
const MAX_BODY_MB = 16;
const MAX_BATCH_CALLS = 100;

/** tRPC decodes the path before it splits it. */
export const proceduresIn = ({ pathname }: URL): string[] =>
  pathname.slice(TRPC_PREFIX.length).split(/,|%2c/i);

export async function answerTrpc<Router extends AnyTRPCRouter>(
  { request, url }: Exchange,
  { router, context, path }: { router: Router; context: inferRouterContext<Router>; path: string },
): Promise<Response> {
  const { method = "" } = request;
  if (!["GET", "HEAD", "POST"].includes(method))
    throw new TRPCError({ code: "METHOD_NOT_SUPPORTED", message: "Call procedures with GET or POST." });
  const headers = new Headers();
  for (const name of ["accept", "content-type", "trpc-accept"]) {
    const value = request.headers[name];
    if (typeof value === "string") headers.set(name, value);
  }
  const limit = {
    maxBytes: MAX_BODY_MB * 2 ** 20,
    tooLarge: `A request may have at most ${MAX_BODY_MB} MB.`,
  };
  const body = method === "POST" ? await readBody(request, limit) : undefined;
  return resolveResponse({
    req: new Request(url, { method, headers, body }),
    router,
    path,
    createContext: () => Promise.resolve(context),
    error: null,
    // A query too long for an address comes as a POST.
    allowMethodOverride: true,
  });
}

export async function trpcRoute(exchange: Exchange): Promise<Response> {
  const { url, scope } = exchange;
  if (proceduresIn(url).length > MAX_BATCH_CALLS)
    throw new TRPCError({
      code: "BAD_REQUEST",
      message: `A batch may have at most ${MAX_BATCH_CALLS} calls.`,
    });
  return answerTrpc(exchange, {
    router: appRouter,
    context: { scope },
    path: url.pathname.slice(TRPC_PREFIX.length),
  });
}
