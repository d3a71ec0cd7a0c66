import { TRPCError } from "@trpc/server";
import type { Route } from "./exchange.ts";

/** Settles as `work` does, or after `ms` with what `onLate` returns. The work itself goes on. */
export function within<Result>(
  ms: number,
  work: Promise<Result>,
  onLate: () => Result | Promise<Result>,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => resolve(onLate()), ms);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Answers 503 after the request timeout. A change that has not begun to commit by then is rolled back. */
export function withDeadline(route: Route): Route {
  return (exchange) => {
    const { deadline, instance } = exchange.scope;
    const { requestTimeout } = instance.settings;
    return within(requestTimeout, route(exchange), () => {
      const message = `The server did not finish within ${requestTimeout} ms. Try again shortly.`;
      const late = new TRPCError({ code: "SERVICE_UNAVAILABLE", message });
      deadline.abort(late);
      return Promise.reject(late);
    });
  };
}
