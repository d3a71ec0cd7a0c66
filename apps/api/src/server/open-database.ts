import { join } from "node:path";
import { rebuildIfOutdated } from "../catalogue/derive.ts";
import { connect } from "../database/connect.ts";
import type { Database, DatabaseLocation } from "../database/database.ts";
import { purgeDeletedGardens } from "../gardens/deleted-gardens.ts";
import { loadStarter } from "../imports/starter.ts";
import { ENTITIES } from "./entities.ts";
import { migrateDatabase } from "./migrate-database.ts";

export interface OpenOptions {
  /** The folder of the starter catalogue's files. Without it, a new database stays empty for good. */
  starterDir?: string;
  /** The folder of its snapshot, if that is another. A missing or outdated one only costs time. */
  snapshotDir?: string;
}

/** The build puts it beside the starter's files: an embedded database that has loaded them. */
export const SNAPSHOT_NAME = "cluster.tar.br";

/** The first step alone, for what must take a database as it finds it. */
export const connectDatabase = (location: DatabaseLocation): Promise<Database> => connect(location, ENTITIES);

/** Connect, migrate, derive, seed, purge. Each step needs the one before, and does nothing if it is up to date. */
export async function openDatabase(
  location: DatabaseLocation,
  { starterDir, snapshotDir = starterDir }: OpenOptions = {},
): Promise<Database> {
  const database = await connect(location, ENTITIES, snapshotDir && join(snapshotDir, SNAPSHOT_NAME));
  try {
    await migrateDatabase(database, location);
    await rebuildIfOutdated(database.orm.em.fork());
    await loadStarter(database.orm.em.fork(), starterDir);
    await purgeDeletedGardens(database.orm.em.fork());
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}
