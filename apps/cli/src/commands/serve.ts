import { once } from "node:events";
import { join } from "node:path";
import { isLoopback, startServer } from "@hortulus/api";
import { Command, InvalidArgumentError } from "commander";
import { locateDatabase, openChosenDatabase, withDatabaseOptions } from "../database-options.ts";
import type { DatabaseOptions } from "../database-options.ts";
import { postNotice, removeNotice } from "../running-server.ts";
import { UsageError } from "../usage-error.ts";

/** The build puts the editor beside the bundle. */
const EDITOR_DIR = join(import.meta.dirname, "editor");

interface Options extends DatabaseOptions {
  host: string;
  port: number;
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError("A port is a number from 0 to 65535.");
  return Number(text);
}

async function run({ host, port, ...options }: Options): Promise<void> {
  if (!isLoopback(host))
    throw new UsageError(`There is no sign-in, so --host must be a loopback address, not ${host}.`);
  const location = locateDatabase(options);
  const stopped = Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
  const database = await openChosenDatabase(options);
  try {
    const server = await startServer({ database, host, port, editorDir: EDITOR_DIR });
    if ("dataDir" in location) await postNotice(location.dataDir, { url: server.url });
    console.log(`Hortulus is ready at ${server.url}`);
    await stopped;
    await server.close();
  } finally {
    if ("dataDir" in location) await removeNotice(location.dataDir);
    await database.close();
  }
}

export const serveCommand = withDatabaseOptions(
  new Command("serve")
    .description("serve the editor and the API")
    .option("--host <host>", "the address to listen on", "127.0.0.1")
    .option("--port <port>", "0 takes any free one", parsePort, 4680),
).action(run);
