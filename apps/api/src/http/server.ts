import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Database } from "../database/connect.ts";
import { isLoopback } from "./local-access.ts";
import { createRequestListener } from "./routes.ts";

export interface ServerOptions {
  database: Database;
  host: string;
  /** 0 takes any free port. */
  port: number;
  /** The built editor. Without it, only the API is served. */
  editorDir?: string;
}

export interface RunningServer {
  url: string;
  /** Leaves the database open. */
  close(): Promise<void>;
}

/** Far more than any valid query, so that a long one is refused by its field's name and not with a bare 431. */
const MAX_HEADER_BYTES = 128 * 1024;

export async function startServer({
  database,
  host,
  port,
  editorDir,
}: ServerOptions): Promise<RunningServer> {
  if (!isLoopback(host))
    throw new Error(`There is no sign-in, so the server listens on loopback only, not on ${host}.`);
  const server = createServer(
    { maxHeaderSize: MAX_HEADER_BYTES },
    createRequestListener(database, editorDir),
  );
  await once(server.listen(port, host), "listening");
  const bound = server.address() as AddressInfo;
  return {
    url: `http://${bound.family === "IPv6" ? `[${bound.address}]` : bound.address}:${bound.port}`,
    async close() {
      const closed = once(server.close(), "close");
      server.closeAllConnections();
      await closed;
    },
  };
}
