import type { EntityManager } from "@mikro-orm/sql";
import { sql } from "kysely";
import { query } from "../database/bulk.ts";

/**
 * Makes catalogue changes take turns until the transaction ends, since each one reads the hierarchy
 * before it writes. Readers do not wait, and neither do gardens that refer to a plant.
 */
export async function lockCatalogue(em: EntityManager): Promise<void> {
  await query(em, sql`select pg_advisory_xact_lock(hashtext('hortulus catalogue'))`);
}
