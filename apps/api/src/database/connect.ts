import { existsSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { Migrator } from "@mikro-orm/migrations";
import { MikroORM } from "@mikro-orm/sql";
import { ENTITIES } from "./entities.ts";
import { lockFolder } from "./folder-lock.ts";
import { MIGRATIONS } from "./migrations/index.ts";

/** A folder for the embedded database, or the address of a PostgreSQL server. */
export type DatabaseLocation = { dataDir: string } | { url: string };

export interface Database {
  readonly engine: "pglite" | "postgres";
  readonly orm: MikroORM;
  close(): Promise<void>;
}

const ORM_OPTIONS = {
  entities: ENTITIES,
  extensions: [Migrator],
  ensureDatabase: false,
  migrations: { migrationsList: MIGRATIONS, snapshot: false, silent: true },
  // Standard output belongs to the commands' results.
  logger: (message: string): void => console.error(message),
};

async function connectEmbedded(dataDir: string): Promise<Database> {
  const unlock = lockFolder(dataDir);
  try {
    // Imported here so that a server installation never pays for the WebAssembly.
    const { PGlite } = await import("@electric-sql/pglite");
    const { pg_trgm } = await import("@electric-sql/pglite/contrib/pg_trgm");
    const { PgliteDriver } = await import("@mikro-orm/pglite");
    const cluster = join(dataDir, "postgres");
    if (!existsSync(cluster)) {
      // Made aside, so that an interrupted first start leaves no half-made database behind.
      const unfinished = `${cluster}.new`;
      rmSync(unfinished, { recursive: true, force: true });
      await (await PGlite.create(unfinished)).close();
      renameSync(unfinished, cluster);
    }
    const orm = await MikroORM.init({
      ...ORM_OPTIONS,
      driver: PgliteDriver,
      dbName: "postgres",
      driverOptions: { dataDir: cluster, extensions: { pg_trgm } },
    });
    return { engine: "pglite", orm, close: () => orm.close().finally(unlock) };
  } catch (error) {
    unlock();
    throw error;
  }
}

async function connectServer(url: string): Promise<Database> {
  const { PostgreSqlDriver } = await import("@mikro-orm/postgresql");
  const orm = await MikroORM.init({
    ...ORM_OPTIONS,
    driver: PostgreSqlDriver,
    clientUrl: url,
    // `pg` reads what MikroORM leaves out of the address, such as `sslmode`.
    driverOptions: { connectionString: url },
  });
  return { engine: "postgres", orm, close: () => orm.close() };
}

export function connect(location: DatabaseLocation): Promise<Database> {
  return "url" in location ? connectServer(location.url) : connectEmbedded(location.dataDir);
}
