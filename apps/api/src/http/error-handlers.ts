import type { IncomingMessage } from "node:http";

export interface ErrorContext {
  request: IncomingMessage;
  /** Also in the `X-Request-Id` header, and in the log if the server is at fault. */
  requestId: string;
}

/** Changes `response.headers` and returns nothing, or returns a response to send in its place. */
export type ErrorHandler = (
  response: Response,
  context: ErrorContext,
) => Response | void | Promise<Response | void>;

/** The most specific handler is the only one called. A status below 400 has none. */
export interface ErrorHandlers {
  [status: number]: ErrorHandler;
  /** For 400 to 499. */
  client?: ErrorHandler;
  /** For 500 to 599. */
  server?: ErrorHandler;
  /** For both. */
  default?: ErrorHandler;
}

export async function handleError(
  handlers: ErrorHandlers,
  response: Response,
  context: ErrorContext,
): Promise<Response> {
  const { status } = response;
  if (status < 400) return response;
  const handler = handlers[status] ?? (status < 500 ? handlers.client : handlers.server) ?? handlers.default;
  return (await handler?.(response, context)) ?? response;
}
