import { existsSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { backupName, hasCluster, publishFile } from "@hortulus/api";
import { Command } from "commander";
import { locateDatabase, withDatabaseOptions } from "../database-options.ts";
import type { DatabaseOptions } from "../database-options.ts";
import { takeBackup } from "../operator.ts";
import { printLines } from "../terminal.ts";

const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

async function run(target: string, options: DatabaseOptions & { overwrite?: boolean }): Promise<void> {
  const path = isFolder(target) ? join(target, backupName()) : target;
  if (target.endsWith("/") && path === target) throw new Error(`There is no folder ${target}.`);
  if (!isFolder(dirname(path))) throw new Error(`There is no folder ${dirname(path)}.`);
  if (existsSync(path) && !(options.overwrite && statSync(path).isFile()))
    throw new Error(`${path} exists. Choose another name, or add --overwrite to replace a file.`);
  const location = locateDatabase(options);
  // A mistyped folder must not give a backup of a new, empty database.
  if ("dataDir" in location && !hasCluster(location.dataDir))
    throw new Error(`There is no database in ${location.dataDir}.`);
  publishFile(path, await takeBackup(options));
  printLines([`Saved everything in ${path}`]);
}

export const backupCommand = withDatabaseOptions(
  new Command("backup")
    .description("save the catalogue, gardens, seeds and users in one file, also while the server runs")
    .argument("[file]", "or a folder, for a file named after the time", ".")
    .option("--overwrite", "replace the file if it exists"),
).action(run);
