import { buffer } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import type { EntityManager } from "@mikro-orm/sql";
import { sql } from "kysely";
import { query } from "../database/bulk.ts";
import { appliedMigrations } from "../database/ledger.ts";
import { refuseForeignDatabase } from "../database/ownership.ts";
import { inTransaction } from "../database/transaction.ts";
import { FORMAT, FORMAT_VERSION } from "./format.ts";
import type { Footer, Header } from "./format.ts";
import { listSequences, listTables } from "./schema.ts";

/** A restore makes these anew from the plants. */
const DERIVED_TABLES = new Set([
  "resolved_plants",
  "plant_names",
  "search_words",
  "search_sounds",
  "rank_counts",
]);
const ROWS_PER_LINE = 200;
/** One row of these may have megabytes, so it gets a line to itself. */
const BULKY_TABLES = new Set(["garden_pictures", "gardens"]);

/** Node's line reader also breaks at Unicode's two separators, which JSON allows inside text. */
const toLine = (json: string): string =>
  `${json.replaceAll("\u2028", "\\u2028").replaceAll("\u2029", "\\u2029")}\n`;

/** PostgreSQL writes the JSON and later reads it, so no value is bent on its way through JavaScript. */
async function* rowLines(em: EntityManager, table: string): AsyncGenerator<string> {
  await query(
    em,
    sql`declare backup no scroll cursor for select to_jsonb(stored.*)::text as row from ${sql.id(table)} as stored`,
  );
  const count = BULKY_TABLES.has(table) ? 1 : ROWS_PER_LINE;
  for (;;) {
    const rows = await query<{ row: string }>(em, sql`fetch ${sql.lit(count)} from backup`);
    if (rows.length === 0) break;
    yield toLine(`[${rows.map(({ row }) => row).join(",")}]`);
  }
  await query(em, sql`close backup`);
}

async function* backupLines(em: EntityManager): AsyncGenerator<string> {
  const header: Header = {
    format: FORMAT,
    version: FORMAT_VERSION,
    createdAt: new Date().toISOString(),
    migrations: await appliedMigrations(em),
  };
  yield toLine(JSON.stringify(header));
  for (const heading of await listTables(em)) {
    if (DERIVED_TABLES.has(heading.table)) continue;
    yield toLine(JSON.stringify(heading));
    yield* rowLines(em, heading.table);
  }
  yield toLine(JSON.stringify({ sequences: await listSequences(em) } satisfies Footer));
}

/** A backup's bytes. The caller's transaction must keep the tables still. */
export async function dumpTables(em: EntityManager): Promise<Buffer> {
  const gzip = createGzip();
  const [bytes] = await Promise.all([buffer(gzip), pipeline(backupLines(em), gzip)]);
  return bytes;
}

/** Everything, as it was at one moment, while others go on writing. It only reads, whatever the schema. */
export function createBackup(em: EntityManager): Promise<Buffer> {
  return inTransaction(em, async (snapshot) => {
    await query(snapshot, sql`set transaction isolation level repeatable read, read only`);
    await refuseForeignDatabase(snapshot);
    if ((await appliedMigrations(snapshot)).length === 0)
      throw new Error("The database is empty, so there is nothing to save. Check its address.");
    return dumpTables(snapshot);
  });
}
