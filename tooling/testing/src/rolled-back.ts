import type { Database } from "@hortulus/api";

type EntityManager = Database["orm"]["em"];

/** Runs a test inside a transaction that never commits, so that tests can share one database. */
export async function rolledBack(
  { orm }: Database,
  test: (em: EntityManager) => Promise<void>,
): Promise<void> {
  const em = orm.em.fork();
  await em.begin();
  try {
    await test(em);
  } finally {
    await em.rollback();
  }
}
