import { TRPCError } from "@trpc/server";
import { within } from "../within.ts";
import type { Route } from "./exchange.ts";

/** Answers 503 after the request timeout. A change that has not begun to commit by then is rolled back. */
export function withDeadline(route: Route, leastTimeout = 0): Route {
  return (exchange) => {
    const { deadline, instance } = exchange.scope;
    const requestTimeout = Math.max(instance.settings.requestTimeout, leastTimeout);
    return within(requestTimeout, route(exchange), () => {
      const message = `The server did not finish within ${requestTimeout} ms. Try again shortly.`;
      const late = new TRPCError({ code: "SERVICE_UNAVAILABLE", message });
      deadline.abort(late);
      return Promise.reject(late);
    });
  };
}
