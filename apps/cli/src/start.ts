import { join } from "node:path";
import { openDatabase, startServer } from "@hortulus/api";
import type { DatabaseLocation, RunningServer, ServerOptions } from "@hortulus/api";
import { STARTER_DIR } from "./database-options.ts";
import { postNotice, removeNotice } from "./running-server.ts";

/** The build puts the editor beside the bundle. */
const EDITOR_DIR = join(import.meta.dirname, "editor");

/** Opens the database and serves it with the editor. Closing the server closes the database too. */
export async function start(
  location: DatabaseLocation,
  { starter, ...options }: Omit<ServerOptions, "database" | "editorDir"> & { starter: boolean },
): Promise<RunningServer> {
  await using started = new AsyncDisposableStack();
  const database = await openDatabase(location, { starterDir: starter ? STARTER_DIR : undefined });
  started.defer(() => database.close());
  const server = await startServer({ ...options, database, editorDir: EDITOR_DIR });
  started.defer(() => server.close());
  if ("dataDir" in location) {
    await postNotice(location.dataDir, { url: server.url, secret: server.operatorSecret });
    started.defer(() => removeNotice(location.dataDir));
  }
  const running = started.move();
  return { ...server, close: () => running.disposeAsync() };
}
