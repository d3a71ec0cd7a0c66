import { readFile, stat } from "node:fs/promises";
import { basename } from "node:path";
import type { InputFile } from "@hortulus/import";
import {
  COLUMN_UNITS,
  FILE_SOURCES,
  IMPORT_TARGETS,
  LANGUAGES,
  LENGTH_UNITS,
  MAX_IMPORT_BYTES,
} from "@hortulus/shared";
import type { ImportOptions, RowChoice } from "@hortulus/shared";
import { Command, InvalidArgumentError, Option } from "commander";
import { withCatalogue } from "../catalogue.ts";
import { withDatabaseOptions } from "../database-options.ts";
import type { DatabaseOptions } from "../database-options.ts";
import { clearProgress, showProgress } from "../progress-bar.ts";
import { reportLines } from "../report-lines.ts";
import { parseChoice } from "../row-choices.ts";
import { printLines } from "../terminal.ts";

/** Commander names an option after its flag, which gives one at a time. */
interface Options extends DatabaseOptions, Omit<ImportOptions, "units" | "choices"> {
  unit?: ImportOptions["units"];
  choose?: RowChoice[];
  json?: boolean;
}

function splitPair(pair: string, example: string): [header: string, value: string] {
  const [, header, value] = /^(.+)=([^=]+)$/s.exec(pair) ?? [];
  if (!header || !value) throw new InvalidArgumentError(`Write it as "${example}".`);
  return [header.trim(), value.trim()];
}

function addMapping(pair: string, map: Options["map"]): Options["map"] {
  const [header, field] = splitPair(pair, "Header=field");
  return { ...map, [header]: field };
}

function addUnit(pair: string, units: Options["unit"]): Options["unit"] {
  const [header, typed] = splitPair(pair, "Header=cm");
  const unit = COLUMN_UNITS.find((known) => known === typed.toLowerCase());
  if (!unit) throw new InvalidArgumentError(`The units are ${COLUMN_UNITS.join(", ")}.`);
  return { ...units, [header]: unit };
}

const addChoice = (text: string, choices: Options["choose"]): Options["choose"] => [
  ...(choices ?? []),
  parseChoice(text),
];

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

async function run(
  paths: string[],
  { dataDir, starter, json, unit, choose, ...options }: Options,
): Promise<void> {
  const files = await Promise.all(paths.map(readInput));
  const report = await withCatalogue({ dataDir, starter }, (catalogue) =>
    catalogue.import(files, { ...options, units: unit, choices: choose }, showProgress),
  ).finally(clearProgress);
  if (json) console.log(JSON.stringify(report));
  else printLines(reportLines(report, { ...options, dataDir }));
  if (options.strict && report.problems.length > 0) process.exitCode = 1;
}

export const importCommand = withDatabaseOptions(
  new Command("import")
    .description(
      "add lists to the catalogue or the seed box: CSV, TSV, XLSX, XLS, ODS, JSON or a Darwin Core archive",
    )
    .argument("<file...>")
    .addOption(
      new Option("--into <target>", "where the rows go (default: catalogue)").choices(IMPORT_TARGETS),
    )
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
    .option("--unit <header=unit>", "the unit of a column's bare numbers; may be repeated", addUnit)
    .option(
      "--choose <row=name>",
      'a row\'s plant, as "12=Mentha spicata" or "Sheet!12=skip"; may be repeated',
      addChoice,
    )
    .addOption(new Option("--length-unit <unit>", "for sizes that have no unit").choices(LENGTH_UNITS))
    .option("--sheet <name>", "read one sheet of a workbook")
    .option("--encoding <name>", "the text encoding, where the detected one is wrong")
    .addOption(
      new Option("--language <language>", "of the reasons and problems (default: en)").choices(LANGUAGES),
    )
    .option("--json", "print the whole report as JSON"),
).action(run);
