import { MAX_NOTE_LENGTH } from "@hortulus/shared";
import type { EntityManager } from "@mikro-orm/sql";
import { sql } from "kysely";
import type { RawBuilder } from "kysely";
import { query } from "../database/bulk.ts";

/** Each garden that is touched gets a new revision, by which an open editor learns of it. */
async function changePlantings(
  em: EntityManager,
  where: RawBuilder<unknown>,
  set: RawBuilder<unknown>,
): Promise<void> {
  // The gardens first, as in any change to one.
  await query(
    em,
    sql`update gardens set revision = revision + 1 where id in (select garden_id from plantings where ${where})`,
  );
  await query(em, sql`update plantings set ${set} where ${where}`);
}

/** Makes the plantings of a plant or of a packet another plant's. */
export function movePlantings(
  em: EntityManager,
  of: { plantId: number } | { seedId: number },
  plantId: number,
): Promise<void> {
  const where = "seedId" in of ? sql`seed_id = ${of.seedId}` : sql`plant_id = ${of.plantId}`;
  return changePlantings(em, where, sql`plant_id = ${plantId}`);
}

/** The packet's name goes to the start of each note, if there is room for it. */
export function detachPlantings(
  em: EntityManager,
  { id, additionalName }: { id: number; additionalName: string | null },
): Promise<void> {
  const name = sql`${additionalName}::text`;
  const joined = sql`${name} || ': ' || note`;
  // Bytes, since PostgreSQL counts an emoji as one character and the limit counts it as two.
  const note = sql`case when note is null then ${name}
    when strpos(note, ${name}) = 0 and octet_length(${joined}) <= ${MAX_NOTE_LENGTH}::integer then ${joined} else note end`;
  return changePlantings(em, sql`seed_id = ${id}`, sql`seed_id = null, note = ${note}`);
}
