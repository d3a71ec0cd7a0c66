// `hortulus/server`. Whatever stands here is promised to every later release, so add with care.
import { DEFAULT_PORT } from "@hortulus/api";
import type { ErrorHandlers, Log, ServerSettings } from "@hortulus/api/embedding";
import { start } from "./start.ts";

export type { ErrorHandler, ErrorHandlers, LogEntry } from "@hortulus/api/embedding";

export interface HortulusOptions extends ServerSettings {
  /** A folder for the embedded database, or a PostgreSQL server. */
  database: { dataDir: string } | { url: string; replicaUrls?: string[] };
  /** 127.0.0.1 unless given. */
  host?: string;
  /** 4680 unless given. 0 takes any free one. */
  port?: number;
  /** False leaves a new database empty. */
  starter?: boolean;
  errorHandlers?: ErrorHandlers;
  /** In place of JSON lines on standard error. */
  log?: Log;
}

export interface HortulusServer {
  url: string;
  /** Lets running requests finish, then closes the database. */
  close(): Promise<void>;
}

/** Does what `hortulus serve` does, inside your own program. */
export async function startHortulus(options: HortulusOptions): Promise<HortulusServer> {
  const { database, host = "127.0.0.1", port = DEFAULT_PORT, starter = true, ...rest } = options;
  const server = await start(database, { ...rest, host, port, starter });
  return { url: server.url, close: () => server.close() };
}
