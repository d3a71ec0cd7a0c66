import { rebuildIfOutdated } from "../catalogue/derive.ts";
import { loadStarter } from "../imports/starter.ts";
import { connect } from "./connect.ts";
import type { Database, DatabaseLocation } from "./connect.ts";

export interface OpenOptions {
  /** The folder of the starter catalogue's files. Without it, a new database stays empty for good. */
  starterDir?: string;
}

/** Connects, and brings the schema and the starter catalogue up to this release. */
export async function openDatabase(location: DatabaseLocation, options: OpenOptions = {}): Promise<Database> {
  const database = await connect(location);
  try {
    await database.orm.migrator.up();
    await rebuildIfOutdated(database.orm.em.fork());
    await loadStarter(database.orm.em.fork(), options.starterDir);
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}
