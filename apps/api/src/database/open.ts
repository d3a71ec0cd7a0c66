import { dumpTables } from "../backup/create-backup.ts";
import { saveSafetyBackup } from "../backup/safety-backup.ts";
import { rebuildIfOutdated } from "../catalogue/derive.ts";
import { loadStarter } from "../imports/starter.ts";
import { checkTypes } from "./check-types.ts";
import { connect } from "./connect.ts";
import type { Database, DatabaseLocation } from "./connect.ts";
import {
  appliedMigrations,
  applyMigrations,
  changeSchema,
  pendingMigrations,
  refuseNewerRelease,
} from "./migrate.ts";

export interface OpenOptions {
  /** The folder of the starter catalogue's files. Without it, a new database stays empty for good. */
  starterDir?: string;
}

function migrate({ orm }: Database, location: DatabaseLocation): Promise<void> {
  return changeSchema(orm, async (em) => {
    const applied = await appliedMigrations(em);
    refuseNewerRelease("The database", applied);
    const [next] = pendingMigrations(applied);
    if (next && applied.length > 0 && "dataDir" in location)
      saveSafetyBackup(await dumpTables(em), { location, before: next });
    await applyMigrations(orm, em);
    await checkTypes(em);
  });
}

/** Connects, and brings the schema and the starter catalogue up to this release. */
export async function openDatabase(location: DatabaseLocation, options: OpenOptions = {}): Promise<Database> {
  const database = await connect(location);
  try {
    await migrate(database, location);
    await rebuildIfOutdated(database.orm.em.fork());
    await loadStarter(database.orm.em.fork(), options.starterDir);
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}
