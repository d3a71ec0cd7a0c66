import { exportRoute, importRoute } from "../imports/routes.ts";
import { OPERATOR_PREFIX, operatorRoute } from "../operator/route.ts";
import { openApiRoute } from "../rest/openapi.ts";
import { REST_PATH, restRoute } from "../rest/route.ts";
import { signInPageRoute, signInRoute, signOutRoute } from "../users/sign-in-routes.ts";
import { withDeadline } from "./deadline.ts";
import type { Route } from "./exchange.ts";
import { healthRoute } from "./health.ts";
import { proceduresIn, TRPC_PREFIX, trpcRoute } from "./trpc-route.ts";

export interface Destination {
  route: Route;
  /** What the request counts as under the rate limit. */
  calls: number;
  /** A read of the catalogue, which the pages of any site may make. */
  isPublicRead?: boolean;
}

const CATALOGUE_READ = /^plants\.(?:search|list|byId|byName|children)$/;

// Imports, exports and backups take as long as the catalogue is large, so they have no deadline.
const DESTINATIONS = new Map<string, Destination>([
  ["GET /healthz", { route: healthRoute, calls: 0 }],
  ["GET /sign-in", { route: withDeadline(signInPageRoute), calls: 1 }],
  ["POST /sign-in", { route: withDeadline(signInRoute), calls: 1 }],
  ["POST /sign-out", { route: withDeadline(signOutRoute), calls: 1 }],
  ["POST /api/import", { route: importRoute, calls: 1 }],
  ["GET /api/export", { route: exportRoute, calls: 250, isPublicRead: true }],
  ["GET /api/openapi.json", { route: openApiRoute, calls: 1, isPublicRead: true }],
]);

export function findDestination(method: string | undefined, url: URL): Destination | undefined {
  const { pathname } = url;
  if (pathname.startsWith(TRPC_PREFIX)) {
    const procedures = proceduresIn(url);
    const isPublicRead = procedures.every((procedure) => CATALOGUE_READ.test(procedure));
    return { route: withDeadline(trpcRoute), calls: procedures.length, isPublicRead };
  }
  if (pathname.startsWith(OPERATOR_PREFIX)) return { route: operatorRoute, calls: 1 };
  if (REST_PATH.test(pathname)) return { route: withDeadline(restRoute), calls: 1, isPublicRead: true };
  return DESTINATIONS.get(`${method === "HEAD" ? "GET" : method} ${pathname}`);
}
