import type { EntityName } from "@mikro-orm/core";
import type { EntityManager } from "@mikro-orm/sql";
import { sql } from "kysely";
import type { RawBuilder } from "kysely";

/** Rows in one statement: few round trips, yet a few megabytes at most. */
const BATCH_SIZE = 2000;

export function* batches<Item>(items: readonly Item[]): Generator<Item[]> {
  for (let start = 0; start < items.length; start += BATCH_SIZE) yield items.slice(start, start + BATCH_SIZE);
}

/** Runs SQL on the manager's connection, inside its transaction if it has one. */
export async function query<Row>(em: EntityManager, statement: RawBuilder<Row>): Promise<Row[]> {
  return (await statement.execute(em.getKysely())).rows;
}

/** Ids for rows that are yet to be written. */
export async function nextIds(em: EntityManager, table: string, count: number): Promise<number[]> {
  const rows = await query<{ id: number }>(
    em,
    sql`select nextval(${sql.lit(`${table}_id_seq`)})::integer as id from generate_series(1, ${count}::integer)`,
  );
  return rows.map(({ id }) => id);
}

/**
 * Writes rows as one JSON parameter, which is many times faster than the unit of work.
 * With `replace`, a row takes the place of the one with the same id, which keeps its unique columns: to set
 * one, even to the same value, would hold up every foreign key check on the row until the commit.
 */
export async function insertRows<Row extends object>(
  em: EntityManager,
  entity: EntityName<Row>,
  { rows, replace = false }: { rows: readonly Partial<NoInfer<Row>>[]; replace?: boolean },
): Promise<void> {
  const { tableName, props } = em.getMetadata(entity);
  const fields = props.map(({ name, fieldNames, primary, unique }) => ({
    name,
    column: fieldNames[0] ?? name,
    isKey: Boolean(primary || unique),
  }));
  const table = sql.table(tableName);
  const updates = fields
    .filter(({ isKey }) => !isKey)
    .map(({ column }) => sql`${sql.ref(column)} = excluded.${sql.ref(column)}`);
  const onConflict = replace ? sql`on conflict (id) do update set ${sql.join(updates)}` : sql``;

  for (const batch of batches(rows)) {
    const records = batch.map((row) => {
      const record: Record<string, unknown> = {};
      for (const { name, column } of fields) if (row[name] !== null) record[column] = row[name];
      return record;
    });
    const json = sql`${JSON.stringify(records)}::text::json`;
    await query(
      em,
      sql`insert into ${table} select * from json_populate_recordset(null::${table}, ${json}) ${onConflict}`,
    );
  }
}
