import { PGlite } from "@electric-sql/pglite";
import { pg_trgm } from "@electric-sql/pglite/contrib/pg_trgm";
import { createTestLocation } from "@hortulus/testing";
import type { Engine } from "@hortulus/testing";
import { Client } from "pg";
import type { CataloguePlant } from "./catalogue.ts";
import type { Contender } from "./contender.ts";

interface Connection {
  query(sql: string, parameters?: string[]): Promise<{ rows: { latin: string }[] }>;
  close(): Promise<void>;
}

async function connect(engine: Engine): Promise<Connection> {
  if (engine === "pglite") return PGlite.create({ extensions: { pg_trgm } });
  const place = await createTestLocation(engine);
  const client = new Client("url" in place.location ? place.location.url : undefined);
  await client.connect();
  return {
    query: (sql, parameters) => client.query(sql, parameters),
    close: () => client.end().then(() => place.remove()),
  };
}

const PLAIN_QUERY = `
  select latin, count(*) over () from (
    select latin, greatest(similarity(latin, $1), similarity(en, $1), similarity(de, $1), similarity(uses, $1)) as rank
    from plants
  ) as ranked
  where rank > 0.1 order by rank desc, latin limit 10`;

/** The specification's query, timed as bare SQL. */
export async function startPlainQuery(plants: readonly CataloguePlant[], engine: Engine): Promise<Contender> {
  const database = await connect(engine);
  const rows = plants.map(({ latin, en, de, edibleUses }) => ({
    latin: latin[0],
    en: en.join(" "),
    de: de.join(" "),
    uses: edibleUses,
  }));
  await database.query("create extension pg_trgm");
  await database.query("create table plants (latin text, en text, de text, uses text)");
  await database.query(
    "insert into plants select * from json_populate_recordset(null::plants, $1::text::json)",
    [JSON.stringify(rows)],
  );
  await database.query("vacuum analyze plants");
  return {
    name: "plain query",
    search: async (query) => (await database.query(PLAIN_QUERY, [query])).rows.map(({ latin }) => latin),
    memory: () => null,
    close: () => database.close(),
  };
}
