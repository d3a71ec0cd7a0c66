import { AsyncLocalStorage } from "node:async_hooks";
import { CompiledQuery } from "kysely";
import type { DatabaseConnection } from "kysely";
import type { Pool, PoolClient } from "pg";

/**
 * Kysely keeps a connection for ever when `begin` or `rollback` fails on it, so a few restarts of
 * PostgreSQL would empty the pool. And one that the server is closing looks sound for a moment longer.
 */
export function discardBrokenConnections(pool: Pool): void {
  const lent = new WeakSet<PoolClient>();
  pool.on("acquire", (client) => lent.add(client));
  pool.on("release", (_error, client) => lent.delete(client));
  pool.on("connect", (client) => {
    const discard = (): void => {
      if (!lent.has(client)) return;
      client.release(true);
      client.release = () => {};
    };
    client.on("error", discard);
    client.connection.on("errorMessage", ({ code = "" }: { code?: string }) => {
      // The class of errors with which the server ends a session. The query hears of it first.
      if (code.startsWith("57P")) queueMicrotask(discard);
    });
  });
}

const wantedTimeout = new AsyncLocalStorage<number>();
const currentTimeouts = new WeakMap<DatabaseConnection, number>();

/** Bounds each statement of `work`. Imports, migrations and backups run outside of it, unbounded. */
export function withStatementTimeout<Result>(ms: number, work: () => Promise<Result>): Promise<Result> {
  return wantedTimeout.run(ms, work);
}

/** Costs a statement only when the connection's last user wanted another timeout. */
export async function applyStatementTimeout(reserved: unknown): Promise<void> {
  const connection = reserved as DatabaseConnection;
  const wanted = wantedTimeout.getStore() ?? 0;
  if (currentTimeouts.get(connection) === wanted) return;
  await connection.executeQuery(CompiledQuery.raw(`set statement_timeout = ${wanted}`));
  currentTimeouts.set(connection, wanted);
}
