import { createTRPCUntypedClient, httpBatchLink, httpLink, splitLink } from "@trpc/client";
import { guardCall } from "./call.ts";
import type { CallOptions } from "./call.ts";
import { createCatalogueFiles } from "./catalogue-files.ts";
import type { CatalogueFiles } from "./catalogue-files.ts";
import { HortulusError, unlessRefusedOnTheWay } from "./error.ts";
import { PROCEDURE_KINDS } from "./procedures.ts";
import type { ProcedureKind, Procedures } from "./procedures.ts";

export interface ClientOptions {
  /** The server's base address, without `/trpc`. */
  url: string;
  /** From `hortulus tokens create`. The catalogue's reads and the local gardener need none. */
  token?: string;
  /** How long a call may take: milliseconds, or text like `500ms`, `2m` or ISO 8601. 30 seconds unless given. */
  timeout?: number | string;
  /** In place of the global `fetch`. */
  fetch?: typeof fetch;
}

export interface HortulusClient extends Procedures {
  readonly catalogue: CatalogueFiles;
}

const DEFAULT_TIMEOUT_MS = 30_000;
const MAX_BATCH_CALLS = 50;
/** Proxies commonly refuse an address past 8 kB. */
const MAX_URL_LENGTH = 6000;
/**
 * It takes as long as the import was large, so only a timeout given to the call applies. The server gives
 * it more time if it comes without other calls.
 */
const UNDO = "imports.undo";

function mapValues<From, To>(
  record: Record<string, From>,
  map: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));
}

/** Calls made in the same tick travel in one request. */
export function createHortulusClient(options: ClientOptions): HortulusClient {
  const { token, timeout = DEFAULT_TIMEOUT_MS } = options;
  const url = options.url.replace(/\/+$/, "");
  if (!/^https?:\/\/./i.test(url)) {
    throw new HortulusError("BAD_REQUEST", `url: "${options.url}" must start with http:// or https://.`);
  }
  if (token !== undefined && !/^\s*[!-~]+\s*$/.test(token)) {
    throw new HortulusError("BAD_REQUEST", 'token: must be one that "hortulus tokens create" printed.');
  }
  const send = async (address: string | URL | Request, init?: RequestInit): Promise<Response> => {
    const headers = new Headers(init?.headers);
    if (token) headers.set("authorization", `Bearer ${token.trim()}`);
    return unlessRefusedOnTheWay(await (options.fetch ?? fetch)(address, { ...init, headers }), url);
  };
  const link = { url: `${url}/trpc`, fetch: send };
  const trpc = createTRPCUntypedClient({
    links: [
      splitLink({
        condition: ({ type, path, input }) =>
          path === UNDO ||
          (type === "query" && encodeURIComponent(JSON.stringify(input ?? null)).length > MAX_URL_LENGTH / 2),
        true: httpLink({ ...link, methodOverride: "POST" }),
        false: httpBatchLink({ ...link, maxItems: MAX_BATCH_CALLS, maxURLLength: MAX_URL_LENGTH }),
      }),
    ],
  });

  const procedures = mapValues<Record<string, ProcedureKind>, object>(PROCEDURE_KINDS, (kinds, group) =>
    mapValues(kinds, (kind, name) => {
      const path = `${group}.${name}`;
      const usualTimeout = path === UNDO ? undefined : timeout;
      return (input: unknown, call: CallOptions = {}) =>
        guardCall({ url, signal: call.signal, timeout: call.timeout ?? usualTimeout }, (signal) =>
          trpc[kind](path, input, { signal }),
        );
    }),
  );
  return {
    ...(procedures as Procedures),
    catalogue: createCatalogueFiles(url, (path, init) => send(url + path, init)),
  };
}
