import type { EntityManager } from "@mikro-orm/sql";
import type { Database } from "./connect.ts";

/** A replica that failed is left alone this long, so that not every call waits for it. */
const REST_MS = 5000;
const restingUntil = new WeakMap<object, number>();

export const hasReplicas = ({ orm }: Database): boolean => Boolean(orm.config.get("replicas")?.length);

/**
 * Runs all statements of `read` on one replica, so that a page and its total agree. Null if that replica
 * rests, or if `hasFailed` says so of the result: then the caller turns to the primary.
 */
export async function tryOnReplica<Result>(
  { orm }: Database,
  read: (em: EntityManager) => Promise<Result>,
  hasFailed: (result: Result) => boolean,
): Promise<Result | null> {
  const replica = orm.em.getConnection("read");
  if (performance.now() < (restingUntil.get(replica) ?? 0)) return null;
  const em = orm.em.fork();
  // Finds, query builders and raw SQL all run on the manager's context, which may be any Kysely client.
  em.setTransactionContext(replica.getClient());
  const result = await read(em);
  if (!hasFailed(result)) return result;
  restingUntil.set(replica, performance.now() + REST_MS);
  return null;
}
