import { readFile, stat } from "node:fs/promises";
import { basename } from "node:path";
import type { InputFile } from "@hortulus/import";
import { FILE_SOURCES, LENGTH_UNITS, MAX_IMPORT_BYTES } from "@hortulus/shared";
import type { ImportOptions } from "@hortulus/shared";
import { Command, InvalidArgumentError, Option } from "commander";
import { withCatalogue } from "../catalogue.ts";
import { withDatabaseOptions } from "../database-options.ts";
import type { DatabaseOptions } from "../database-options.ts";
import { clearProgress, showProgress } from "../progress-bar.ts";
import { reportLines } from "../report-lines.ts";
import { printLines } from "../terminal.ts";

interface Options extends DatabaseOptions, ImportOptions {
  json?: boolean;
}

function addMapping(pair: string, map: Record<string, string> | undefined): Record<string, string> {
  const [, header, field] = /^(.+)=([^=]+)$/s.exec(pair) ?? [];
  if (!header || !field) throw new InvalidArgumentError('Write it as "Header=field".');
  return { ...map, [header.trim()]: field.trim() };
}

async function readInput(path: string): Promise<InputFile> {
  const found = await stat(path).catch(() => null);
  if (!found) throw new Error(`There is no file ${path}.`);
  if (found.isDirectory()) throw new Error(`${path} is a folder. Name the files in it.`);
  if (found.size > MAX_IMPORT_BYTES) {
    throw new Error(
      `${path} is larger than ${MAX_IMPORT_BYTES / 2 ** 20} MB. Split the list into several files.`,
    );
  }
  return { name: basename(path), bytes: await readFile(path) };
}

async function run(paths: string[], { dataDir, starter, json, ...options }: Options): Promise<void> {
  const files = await Promise.all(paths.map(readInput));
  const report = await withCatalogue({ dataDir, starter }, (catalogue) =>
    catalogue.import(files, options, showProgress),
  ).finally(clearProgress);
  if (json) console.log(JSON.stringify(report));
  else printLines(reportLines(report));
  if (options.strict && report.problems.length > 0) process.exitCode = 1;
}

export const importCommand = withDatabaseOptions(
  new Command("import")
    .description("add plant lists to the catalogue: CSV, TSV, XLSX, JSON or a Darwin Core archive")
    .argument("<file...>")
    .option("--dry-run", "show what would change, and change nothing")
    .option("--strict", "change nothing and exit with 1 if there is any problem")
    .option("--overwrite", "replace values that were edited in the app")
    .option("--existing-only", "enrich the plants already there and add no others")
    .addOption(
      new Option("--source <source>", "read the files as this, instead of recognising them").choices(
        FILE_SOURCES,
      ),
    )
    .option("--map <header=field>", "read a column as a field; may be repeated", addMapping)
    .addOption(new Option("--length-unit <unit>", "for sizes that have no unit").choices(LENGTH_UNITS))
    .option("--sheet <name>", "read one sheet of a workbook")
    .option("--encoding <name>", "the text encoding, where the detected one is wrong")
    .option("--json", "print the whole report as JSON"),
).action(run);
