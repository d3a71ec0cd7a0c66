import type { MikroORM } from "@mikro-orm/sql";
import { logToStderr } from "../log.ts";

const HOUR_MS = 3_600_000;

/**
 * Stands in for the background processes that the embedded database lacks: without them a long-running
 * server keeps every old version of a row, and replays ever more of its log after a crash.
 * Returns the function that stops it.
 */
export function startUpkeep(orm: MikroORM, everyMs = HOUR_MS): () => void {
  async function tidy(): Promise<void> {
    for (const statement of ["vacuum", "checkpoint"]) await orm.em.fork().execute(statement);
  }
  const timer = setInterval(() => {
    tidy().catch((error: unknown) =>
      logToStderr({ level: "warn", message: `Upkeep failed: ${String(error)}` }),
    );
  }, everyMs);
  timer.unref();
  return () => clearInterval(timer);
}
