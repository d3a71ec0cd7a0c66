import { setImmediate } from "node:timers/promises";
import { RANKS } from "@hortulus/shared";
import type { KeptChange } from "@hortulus/shared";
import type { EntityManager } from "@mikro-orm/sql";
import { sql } from "kysely";
import { removeDerived } from "../catalogue/derive.ts";
import type { StoredPlant } from "../catalogue/plant-entity.ts";
import { batches, query } from "../database/bulk.ts";

export interface Candidate extends Pick<StoredPlant, "id" | "uniqueName" | "rank" | "parentId"> {
  /** Why it stays. */
  reason: KeptChange["reason"] | null;
  /** Whether it stays only for what another undo may take away. */
  isLeftover: boolean;
  childIds: number[];
}

async function examine(em: EntityManager, ids: number[]): Promise<Candidate[]> {
  const isAsked = sql`plant.id = any (${ids}::integer[])`;
  // Waits for whoever is planting one. Only a statement that starts afterwards sees their planting.
  await query(
    em,
    sql`select count(*) from (select from plants as plant where ${isAsked} for update) as locked`,
  );
  return query<Candidate>(
    em,
    sql`
      select id, unique_name as "uniqueName", rank, parent_id as "parentId", for_good is null as "isLeftover",
        coalesce(for_good, case when exists (
          select from import_changes join imports on imports.id = import_id
          where subject_id = plant.id and owner_id is null
        ) then 'imported again' end) as reason,
        to_json(array(select id from plants where parent_id = plant.id)) as "childIds"
      from plants as plant, lateral (select case
        when exists (select from plantings where plant_id = plant.id) then 'planted'
        when exists (select from seeds where plant_id = plant.id) then 'in a seed box'
        when edited_at is not null then 'edited'
        when value_sources @? '$.* ? (@ == "starter")' then 'imported again'
      end as for_good offset 0) as uses
      where ${isAsked}`,
  );
}

/** Removes those of the plants that nothing needs. One that is gone already is in neither part of the answer. */
export async function removeUnneeded(
  em: EntityManager,
  ids: number[],
): Promise<{ removed: number; staying: Candidate[] }> {
  const found: Candidate[][] = [];
  for (const batch of batches(ids)) {
    found.push(await examine(em, batch));
    // The embedded database never gives the event loop a turn.
    await setImmediate();
  }
  const childrenFirst = found.flat().sort((a, b) => RANKS.indexOf(b.rank) - RANKS.indexOf(a.rank));
  const going = new Map<number, Candidate>();
  for (const plant of childrenFirst) {
    if (plant.childIds.some((id) => !going.has(id))) plant.reason ??= "has descendants";
    if (plant.reason === null) going.set(plant.id, plant);
  }
  for (const batch of batches([...going.keys()])) {
    await query(em, sql`delete from plants where id = any (${batch}::integer[])`);
    await setImmediate();
  }
  await removeDerived(em, [...going.values()]);
  return { removed: going.size, staying: childrenFirst.filter(({ id }) => !going.has(id)) };
}
