import type { EntityManager, MikroORM } from "@mikro-orm/sql";
import { sql } from "kysely";
import { query } from "./bulk.ts";
import { MIGRATIONS } from "./migrations/index.ts";
import { inTransaction } from "./transaction.ts";

export const MIGRATIONS_TABLE = "mikro_orm_migrations";
const KNOWN = MIGRATIONS.map(({ name }) => name);

export async function appliedMigrations(em: EntityManager): Promise<string[]> {
  const rows = await query<{ name: string }>(
    em,
    sql`select name from ${sql.id(MIGRATIONS_TABLE)} order by id`,
  );
  return rows.map(({ name }) => name);
}

export const unknownMigrations = (names: string[]): string[] => names.filter((name) => !KNOWN.includes(name));
export const pendingMigrations = (applied: string[]): string[] =>
  KNOWN.filter((name) => !applied.includes(name));

export function refuseNewerRelease(subject: string, migrations: string[]): void {
  const unknown = unknownMigrations(migrations);
  if (unknown.length === 0) return;
  throw new Error(
    `${subject} is from a newer release of Hortulus: it has the migration ${unknown.join(", ")}. Upgrade Hortulus.`,
  );
}

/** Runs `work` in one transaction, while no other instance changes the schema. */
export async function changeSchema<Result>(
  orm: MikroORM,
  work: (em: EntityManager) => Promise<Result>,
): Promise<Result> {
  const inTurn = <Value>(step: (em: EntityManager) => Promise<Value>): Promise<Value> =>
    inTransaction(orm.em.fork(), async (em) => {
      await query(em, sql`select pg_advisory_xact_lock(hashtext('hortulus schema'))`);
      return step(em);
    });
  // The migrator would make its table outside of any lock, where two new instances collide.
  await inTurn((em) =>
    query(
      em,
      sql`create table if not exists ${sql.id(MIGRATIONS_TABLE)}
        (id serial primary key, name varchar(255), executed_at timestamptz default current_timestamp)`,
    ),
  );
  // Its first use queries outside of the transaction, which the embedded database cannot answer inside one.
  await orm.migrator.getExecuted();
  return inTurn(work);
}

/** Inside `changeSchema`: applies those of `names` that are not applied yet. */
export async function applyMigrations(orm: MikroORM, em: EntityManager, names = KNOWN): Promise<void> {
  const migrations = pendingMigrations(await appliedMigrations(em)).filter((name) => names.includes(name));
  if (migrations.length > 0)
    await orm.migrator.up({ migrations, transaction: em.getTransactionContext<object>() });
}
