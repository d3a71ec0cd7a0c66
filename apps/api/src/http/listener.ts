import type { IncomingMessage, ServerResponse } from "node:http";
import { TRPCError } from "@trpc/server";
import { CallScope } from "../call-scope.ts";
import type { Instance } from "../call-scope.ts";
import { isOperator } from "../users/identify.ts";
import { createEditorRoute } from "./editor-files.ts";
import type { ErrorHandlers } from "./error-handlers.ts";
import type { Exchange } from "./exchange.ts";
import { finishError } from "./finish-error.ts";
import { checkLocalAccess, refuseCrossSiteWrite } from "./local-access.ts";
import { createRateLimit } from "./rate-limit.ts";
import { errorResponse, send } from "./respond.ts";
import { findDestination } from "./routes.ts";
import { securityHeaders } from "./security-headers.ts";

const CORS_HEADERS = new Map([
  ["access-control-allow-origin", "*"],
  ["access-control-expose-headers", "retry-after, x-request-id"],
]);
// The star leaves `authorization` out.
const PREFLIGHT_HEADERS = {
  "access-control-allow-headers": "*, authorization",
  "access-control-max-age": "7200",
};

/** The way of every request: the guards, its route, then the error handlers. It never rejects. */
export function createListener(
  instance: Instance,
  { editorDir, errorHandlers = {} }: { editorDir?: string; errorHandlers?: ErrorHandlers },
): (request: IncomingMessage, response: ServerResponse) => Promise<void> {
  const { settings, operatorSecret } = instance;
  const baseHeaders = securityHeaders(settings);
  const rateLimit = createRateLimit(settings);
  const editor = { route: createEditorRoute(editorDir), calls: 0, isPublicRead: false };

  async function answer({ request, response, scope }: Omit<Exchange, "url">): Promise<Response | void> {
    if (settings.isPrivate) checkLocalAccess(request);
    const url = request.url?.startsWith("/") && URL.parse(`http://host${request.url}`);
    if (!url || !isDecodable(url.pathname))
      throw new TRPCError({ code: "BAD_REQUEST", message: "The address is not valid." });
    const { route, calls, isPublicRead } = findDestination(request.method, url) ?? editor;
    if (isPublicRead) {
      response.setHeaders(CORS_HEADERS);
      if (request.method === "OPTIONS")
        return new Response(null, { status: 204, headers: PREFLIGHT_HEADERS });
    } else {
      refuseCrossSiteWrite(request, settings.publicUrl);
    }
    if (rateLimit && calls > 0 && !isOperator(request, operatorSecret)) await rateLimit(request, calls);
    return route({ request, response, url, scope });
  }

  return async (request, response) => {
    const scope = new CallScope(instance, request);
    try {
      response.setHeaders(baseHeaders).setHeader("x-request-id", scope.requestId);
      const given = await answer({ request, response, scope }).catch((thrown: unknown) =>
        errorResponse(scope.report(thrown)),
      );
      if (!given) return;
      const isError = given.status >= 400;
      await send(
        response,
        isError ? await finishError(given, { request, scope, handlers: errorHandlers }) : given,
      );
    } catch (thrown) {
      scope.report(thrown);
      response.destroy();
    }
  };
}

function isDecodable(path: string): boolean {
  try {
    decodeURIComponent(path);
    return true;
  } catch {
    return false;
  }
}
