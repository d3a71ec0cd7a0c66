import { KnownNames } from "@hortulus/import";
import type { KnownPlant } from "@hortulus/import";
import type { EntityManager } from "@mikro-orm/sql";
import { sql } from "kysely";
import { query } from "../database/bulk.ts";

/** By database. Weak, since a large catalogue's names take 100 MB and are needed only while someone imports or types. */
const loaded = new WeakMap<object, { state: string; names: WeakRef<KnownNames> }>();

/** Every name of the catalogue. They are loaded again only when a plant has changed. */
export async function loadKnownNames(em: EntityManager): Promise<KnownNames> {
  const state = JSON.stringify(
    await query(
      em,
      sql`select count(*)::text, sum(version)::text as versions, max(updated_at)::text from plants`,
    ),
  );
  const last = loaded.get(em.config);
  const cached = last?.state === state ? last.names.deref() : undefined;
  if (cached) return cached;
  // One JSON text is parsed several times faster than as many rows.
  const [{ plants } = { plants: null }] = await query<{ plants: string | null }>(
    em,
    sql`
      select json_agg(json_strip_nulls(json_build_object(
        'id', id, 'uniqueName', unique_name, 'commonNameEn', common_name_en, 'commonNameDe', common_name_de,
        'synonyms', synonyms, 'alternateName', alternate_name, 'isWoody', herbaceous_or_woody = 'woody',
        'family', case when value_sources ->> 'family' <> 'table' then family end
      )) order by name_key)::text as plants from plants`,
  );
  const names = new KnownNames(JSON.parse(plants ?? "[]") as KnownPlant[]);
  loaded.set(em.config, { state, names: new WeakRef(names) });
  return names;
}
