import type { EntityManager } from "@mikro-orm/sql";
import { sql } from "kysely";
import { query } from "../database/bulk.ts";

/** How many rows of each table, such as `{ gardens: 2 }`. Tables with none are left out. */
export type Belongings = Record<string, number>;

/** Every column that points at a user, so that a later kind of belonging cannot be forgotten. */
function ownerColumns(em: EntityManager): Promise<{ table: string; column: string }[]> {
  return query(
    em,
    sql`
      select relname as table, attname as column from pg_constraint
        join pg_class on pg_class.oid = conrelid
        join pg_attribute on attrelid = conrelid and attnum = conkey[1]
      where confrelid = 'users'::regclass and relname <> 'credentials' order by relname`,
  );
}

export async function countBelongings(em: EntityManager, userId: number): Promise<Belongings> {
  const belongings: Belongings = {};
  for (const { table, column } of await ownerColumns(em)) {
    // The history of a seed box goes wherever the box goes, and is no reason to keep an account.
    if (table === "imports") continue;
    const [row] = await query<{ count: number }>(
      em,
      sql`select count(*)::integer from ${sql.id(table)} where ${sql.id(column)} = ${userId}`,
    );
    if (row?.count) belongings[table] = row.count;
  }
  return belongings;
}

export function describeBelongings(belongings: Belongings): string {
  return Object.entries(belongings)
    .map(([table, count]) => `${table.replaceAll("_", " ")} (${count})`)
    .join(" and ");
}

export async function handOver(em: EntityManager, { from, to }: { from: number; to: number }): Promise<void> {
  for (const { table, column } of await ownerColumns(em))
    await query(
      em,
      sql`update ${sql.id(table)} set ${sql.id(column)} = ${to} where ${sql.id(column)} = ${from}`,
    );
}

export async function deleteBelongings(em: EntityManager, userId: number): Promise<void> {
  for (const { table, column } of await ownerColumns(em))
    await query(em, sql`delete from ${sql.id(table)} where ${sql.id(column)} = ${userId}`);
}
