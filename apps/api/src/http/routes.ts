import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { TRPCError } from "@trpc/server";
import { nodeHTTPRequestHandler } from "@trpc/server/adapters/node-http";
import sirv from "sirv";
import { CallScope } from "../call-scope.ts";
import type { Database } from "../database/connect.ts";
import { logIfUnexpected, toClientError } from "../errors.ts";
import { exportRoute, importRoute } from "../imports/routes.ts";
import { appRouter } from "../router.ts";
import type { Exchange } from "./exchange.ts";
import { checkLocalAccess, LOCAL_GARDENER, refuseCrossSiteWrite } from "./local-access.ts";
import { sendError, sendJson } from "./respond.ts";

const TRPC_PREFIX = "/trpc/";
const MAX_BODY_BYTES = 16 * 2 ** 20;
const CATALOGUE_READ = /^plants\.(?:search|list|byId|byName|children)$/;
/** The addresses that the editor's page answers to. */
const EDITOR_PAGE = /^\/(?:(?:gardens|catalogue|seeds)(?:\/.*)?)?$/;

async function healthRoute({ response, scope }: Exchange): Promise<void> {
  const isUp = await scope.database.orm.isConnected();
  sendJson(response, isUp ? 200 : 503, { status: isUp ? "ok" : "database unreachable" });
}

const ROUTES = new Map<string, (exchange: Exchange) => Promise<void>>([
  ["GET /healthz", healthRoute],
  ["POST /api/import", importRoute],
  ["GET /api/export", exportRoute],
]);

async function trpcRoute({ request, response, url, scope }: Exchange): Promise<void> {
  const path = url.pathname.slice(TRPC_PREFIX.length);
  if (path.split(",").every((procedure) => CATALOGUE_READ.test(procedure))) {
    response.setHeader("access-control-allow-origin", "*");
    if (request.method === "OPTIONS")
      return void response.writeHead(204, { "access-control-allow-headers": "*" }).end();
  } else {
    refuseCrossSiteWrite(request);
  }
  await nodeHTTPRequestHandler({
    req: request,
    res: response,
    path,
    router: appRouter,
    createContext: () => ({ scope }),
    onError: ({ error }) => logIfUnexpected(error),
    // A query too long for an address comes as a POST.
    allowMethodOverride: true,
    maxBodySize: MAX_BODY_BYTES,
  });
}

export function createRequestListener(database: Database, editorDir: string | undefined): RequestListener {
  const editorFiles = editorDir && sirv(editorDir, { etag: true, gzip: true, setHeaders: setCacheHeaders });

  async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    checkLocalAccess(request);
    const url = URL.parse(`http://host${request.url}`);
    if (!url) throw new TRPCError({ code: "BAD_REQUEST", message: "The address is not valid." });
    const exchange = { request, response, url, scope: new CallScope(database, LOCAL_GARDENER) };
    if (url.pathname.startsWith(TRPC_PREFIX)) return trpcRoute(exchange);
    refuseCrossSiteWrite(request);
    const method = request.method === "HEAD" ? "GET" : request.method;
    const route = ROUTES.get(`${method} ${url.pathname}`);
    if (route) return route(exchange);

    const notFound = (): void =>
      sendError(response, new TRPCError({ code: "NOT_FOUND", message: "There is nothing at this address." }));
    if (!editorFiles || method !== "GET") return notFound();
    if (EDITOR_PAGE.test(url.pathname)) request.url = "/";
    editorFiles(request, response, notFound);
  }

  return (request, response) => {
    handle(request, response).catch((thrown: unknown) => {
      const error = toClientError(thrown);
      logIfUnexpected(error);
      sendError(response, error);
    });
  };
}

/** An asset's name changes with its content; the page that names them must be asked for anew. */
function setCacheHeaders(response: ServerResponse, path: string): void {
  response.setHeader(
    "cache-control",
    path.startsWith("/assets/") ? "public, max-age=31536000, immutable" : "no-cache",
  );
}
