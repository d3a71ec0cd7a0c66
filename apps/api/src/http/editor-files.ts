import type { ServerResponse } from "node:http";
import { TRPCError } from "@trpc/server";
import sirv from "sirv";
import type { Route } from "./exchange.ts";

/** The addresses that the editor's page answers to. */
const EDITOR_PAGE = /^\/(?:(?:gardens|catalogue|seeds)(?:\/.*)?)?$/;

/** An asset's name changes with its content; the page that names them must be asked for anew. */
function setCacheHeaders(response: ServerResponse, path: string): void {
  response.setHeader(
    "cache-control",
    path.startsWith("/assets/") ? "public, max-age=31536000, immutable" : "no-cache",
  );
}

/** The route for every address that has no other. */
export function createEditorRoute(editorDir: string | undefined): Route {
  const files = editorDir && sirv(editorDir, { etag: true, gzip: true, setHeaders: setCacheHeaders });
  return ({ request, response, url }) =>
    new Promise((resolve, reject) => {
      const notFound = (): void =>
        reject(new TRPCError({ code: "NOT_FOUND", message: "There is nothing at this address." }));
      if (!files || !["GET", "HEAD"].includes(request.method ?? "")) return notFound();
      if (EDITOR_PAGE.test(url.pathname)) request.url = "/";
      // Nothing here is large enough to be fetched in parts, and sirv throws on some ranges.
      delete request.headers.range;
      response.once("close", resolve);
      files(request, response, notFound);
    });
}
