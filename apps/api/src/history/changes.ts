import { isDeepStrictEqual } from "node:util";
import type { EntityManager } from "@mikro-orm/sql";
import { sql } from "kysely";
import { batches, insertRows, query } from "../database/bulk.ts";
import { ImportChangeEntity } from "./entities.ts";

export interface Step<State, Before = State> {
  before: Before;
  after: State;
}

/** What one import did to one plant or packet. */
export interface Change<State, Before = State> extends Step<State, Before> {
  importId: number;
  subjectId: number;
}

const COLUMNS = sql`import_id as "importId", subject_id as "subjectId", before, after`;

/** Removes an import's changes from the history, and returns them. */
export function takeChanges<Stored>(em: EntityManager, importId: number): Promise<Stored[]> {
  return query(
    em,
    sql<Stored>`delete from import_changes where import_id = ${importId} returning ${COLUMNS}`,
  );
}

/** By plant or packet, oldest first. `ownerId` tells a seed box's from the catalogue's. */
export async function laterChanges<Stored extends Change<unknown>>(
  em: EntityManager,
  { id, ownerId }: { id: number; ownerId: number | null },
  subjectIds: number[],
): Promise<Map<number, Stored[]>> {
  const found: Stored[][] = [];
  for (const batch of batches(subjectIds)) {
    const statement = sql<Stored>`
      select ${COLUMNS} from import_changes join imports on id = import_id
      where subject_id = any (${batch}::integer[]) and id > ${id} and owner_id is not distinct from ${ownerId}::integer
      order by id`;
    found.push(await query(em, statement));
  }
  return Map.groupBy(found.flat(), ({ subjectId }) => subjectId);
}

/** By packet, the values that imports into this seed box wrote last. */
export async function importedValues<State extends object>(
  em: EntityManager,
  ownerId: number,
): Promise<Map<number, Partial<State>>> {
  const rows = await query<Change<State, State | null>>(
    em,
    sql`select ${COLUMNS} from import_changes join imports on id = import_id where owner_id = ${ownerId} order by id`,
  );
  const values = new Map<number, Partial<State>>();
  for (const { subjectId, before, after } of rows) {
    const written = Object.entries(after).filter(
      ([field, value]) => before?.[field as keyof State] !== value,
    );
    values.set(subjectId, { ...values.get(subjectId), ...(Object.fromEntries(written) as Partial<State>) });
  }
  return values;
}

export async function rewriteChanges(
  em: EntityManager,
  rows: Change<object, object | null>[],
): Promise<void> {
  for (const [importId, own] of Map.groupBy(rows, (row) => row.importId)) {
    for (const batch of batches(own))
      await em.nativeDelete(ImportChangeEntity, { importId, subjectId: batch.map((row) => row.subjectId) });
  }
  await insertRows(em, ImportChangeEntity, { rows });
}

/** Does to `base` what `step` did to the state before it. */
export type Replay<State> = (base: State, step: Step<State>) => State;

/**
 * Works out what `current` would be without the step `undone`, by replaying all that happened since: the
 * later imports, and between them whatever else changed the state. The steps in `later` are rewritten to
 * fit, so that they can be undone in any order.
 */
export function withoutStep<State>(
  { undone, later, current }: { undone: Step<State>; later: Step<State>[]; current: State },
  replay: Replay<State>,
): State {
  let [real, without] = [undone.after, undone.before];
  const advanceTo = (next: State): State => {
    if (!isDeepStrictEqual(real, next)) without = replay(without, { before: real, after: next });
    real = next;
    return without;
  };
  for (const step of later) {
    step.before = advanceTo(step.before);
    step.after = advanceTo(step.after);
  }
  return advanceTo(current);
}
