import { setTimeout } from "node:timers/promises";
import type { EntityManager } from "@mikro-orm/sql";
import { isLostRace } from "./failures.ts";

export const MAX_ATTEMPTS = 5;
const DEFAULT_BACKOFF_MS = 20;

export interface TransactionOptions {
  /** Milliseconds before the first retry. Each further one waits about twice as long. */
  retryBackoff?: number;
  /** Once it is aborted, the transaction no longer commits. */
  signal?: AbortSignal;
}

/**
 * Every change goes through here. `work` must use the manager that it is given: the embedded
 * database has one connection, so a query outside the transaction would wait for ever. It runs again
 * after a deadlock or a serialization failure. Inside another transaction it is a savepoint.
 */
export async function inTransaction<Result>(
  em: EntityManager,
  work: (em: EntityManager) => Promise<Result>,
  { retryBackoff = DEFAULT_BACKOFF_MS, signal }: TransactionOptions = {},
): Promise<Result> {
  // Only the outermost transaction can give up its locks and its snapshot, so only it is retried.
  if (em.isInTransaction()) return em.transactional(work);

  const checkedWork = async (transaction: EntityManager): Promise<Result> => {
    const result = await work(transaction);
    await transaction.flush();
    // After a failed statement that `work` swallowed, `commit` would roll back and report success.
    await transaction.execute("select 1");
    signal?.throwIfAborted();
    return result;
  };
  for (let attempt = 1; ; attempt++) {
    try {
      // A cleared manager, so that no attempt sees the entities that an earlier one changed.
      return await em.transactional(checkedWork, { clear: true });
    } catch (error) {
      if (attempt === MAX_ATTEMPTS || !isLostRace(error)) throw error;
      await setTimeout(retryBackoff * 2 ** (attempt - 1) * (0.5 + Math.random()));
    }
  }
}
