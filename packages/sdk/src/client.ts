import { createTRPCUntypedClient, httpBatchLink, httpLink, splitLink } from "@trpc/client";
import { guardCall } from "./call.ts";
import type { CallOptions } from "./call.ts";
import { createCatalogueFiles } from "./catalogue-files.ts";
import type { CatalogueFiles } from "./catalogue-files.ts";
import { HortulusError } from "./error.ts";
import { PROCEDURE_KINDS } from "./procedures.ts";
import type { ProcedureKind, Procedures } from "./procedures.ts";

export interface ClientOptions {
  /** The server's base address, without `/trpc`. */
  url: string;
  /** Milliseconds that a call may take. 30 seconds unless given. */
  timeout?: number;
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

function mapValues<From, To>(
  record: Record<string, From>,
  map: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));
}

/** Calls made in the same tick travel in one request. */
export function createHortulusClient(options: ClientOptions): HortulusClient {
  const { timeout = DEFAULT_TIMEOUT_MS } = options;
  const url = options.url.replace(/\/+$/, "");
  if (!/^https?:\/\/./i.test(url)) {
    throw new HortulusError("BAD_REQUEST", `url: "${options.url}" must start with http:// or https://.`);
  }
  const send = (address: string | URL | Request, init?: RequestInit): Promise<Response> =>
    (options.fetch ?? fetch)(address, init);
  const link = { url: `${url}/trpc`, fetch: send };
  const trpc = createTRPCUntypedClient({
    links: [
      splitLink({
        condition: ({ type, input }) =>
          type === "query" && encodeURIComponent(JSON.stringify(input ?? null)).length > MAX_URL_LENGTH / 2,
        true: httpLink({ ...link, methodOverride: "POST" }),
        false: httpBatchLink({ ...link, maxItems: MAX_BATCH_CALLS, maxURLLength: MAX_URL_LENGTH }),
      }),
    ],
  });

  const procedures = mapValues<Record<string, ProcedureKind>, object>(PROCEDURE_KINDS, (kinds, group) =>
    mapValues(
      kinds,
      (kind, name) =>
        (input: unknown, call: CallOptions = {}) =>
          guardCall({ url, signal: call.signal, timeout: call.timeout ?? timeout }, (signal) =>
            trpc[kind](`${group}.${name}`, input, { signal }),
          ),
    ),
  );
  return {
    ...(procedures as Procedures),
    catalogue: createCatalogueFiles(url, (path, init) => send(url + path, init)),
  };
}
