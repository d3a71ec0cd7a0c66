import type { EntityManager } from "@mikro-orm/sql";

/**
 * Every change goes through here. `work` must use the manager that it is given: the embedded
 * database has one connection, so a query outside the transaction would wait for ever.
 */
export function inTransaction<Result>(
  em: EntityManager,
  work: (em: EntityManager) => Promise<Result>,
): Promise<Result> {
  return em.transactional(work);
}
