import type { ServerResponse } from "node:http";
import type { TRPCError } from "@trpc/server";
import { getHTTPStatusCodeFromError } from "@trpc/server/http";
import { TRPC_ERROR_CODES_BY_KEY } from "@trpc/server/rpc";
import type { TRPCErrorShape } from "@trpc/server/rpc";

export function sendJson(response: ServerResponse, status: number, body: unknown): void {
  response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
}

/** tRPC's error shape, so that the SDK reads every refusal alike. */
export function errorBody(error: TRPCError): { error: TRPCErrorShape } {
  const data = { code: error.code, httpStatus: getHTTPStatusCodeFromError(error) };
  return { error: { message: error.message, code: TRPC_ERROR_CODES_BY_KEY[error.code], data } };
}

export function sendError(response: ServerResponse, error: TRPCError): void {
  if (response.headersSent) response.destroy();
  else sendJson(response, getHTTPStatusCodeFromError(error), errorBody(error));
}
