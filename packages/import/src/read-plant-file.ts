import type { ReadOptions } from "@hortulus/shared";
import { chooseLayout } from "./choose-layout.ts";
import type { Grid } from "./files/grid.ts";
import { openFile } from "./files/open-file.ts";
import { findHeader } from "./find-header.ts";
import { say } from "./messages.ts";
import { KnownNames } from "./names/known-names.ts";
import { UnreadableFileError } from "./plant-file.ts";
import type { InputFile, PlantFile } from "./plant-file.ts";
import { Reading } from "./reading.ts";
import { voteOnFamilies } from "./rows/families.ts";
import { readRows } from "./rows/read-rows.ts";
import { TableReport } from "./rows/table-report.ts";
import { reportColumns, showReading } from "./show-reading.ts";
import { Table } from "./tables/table.ts";

const WHOLE_FILE = { row: null, column: null };

function chooseSheets(grids: Grid[], { sheet }: ReadOptions, report: TableReport): Grid[] {
  const named = grids.filter(
    (grid) => sheet === undefined || grid.sheet?.toLowerCase() === sheet.toLowerCase(),
  );
  if (sheet !== undefined && named.length === 0)
    throw new UnreadableFileError(say.noSheet(sheet, grids.map((grid) => grid.sheet).join(", ")));
  const filled = named.filter(({ rows }) => rows.some((row) => row.some(Boolean)));
  const hidden = filled.filter(({ isHidden }) => isHidden && sheet === undefined);
  for (const grid of hidden) report.add("warning", WHOLE_FILE, say.hiddenSheet(grid.sheet ?? ""));
  return filled.filter((grid) => !hidden.includes(grid));
}

function noNames(table: Table | undefined): UnreadableFileError {
  if (!table) return new UnreadableFileError(say.empty);
  const headers = table.headers.some(Boolean) ? table.headers : (table.rows[0]?.cells ?? []);
  return new UnreadableFileError(
    table.has("Symbol") ? say.onlySymbols : say.noNames(headers.filter(Boolean)),
  );
}

async function readFile({ name, bytes }: InputFile, reading: Reading): Promise<PlantFile> {
  const { options, known, language } = reading;
  const opened = await openFile(bytes, {
    ...options,
    rateHeader: (rows) => findHeader(rows, options, known).rating,
  });
  const aboutFile = new TableReport(language);
  if (opened.doubt)
    aboutFile.add("warning", WHOLE_FILE, { code: "doubtful-encoding", wording: opened.doubt });
  for (const note of opened.notes ?? []) aboutFile.add("warning", WHOLE_FILE, note);
  const tables = chooseSheets(opened.grids, options, aboutFile).map((grid) => {
    const { index, hasHeader } = findHeader(grid.rows, options, known);
    return new Table(grid, index, hasHeader);
  });
  reading.tables.push(...tables);

  const parts: PlantFile[] = [];
  for (const table of tables) {
    const { source, layout } =
      chooseLayout(table, { options, known, vernacularNames: opened.vernacularNames }) ?? {};
    if (!source || !layout) {
      aboutFile.add("warning", WHOLE_FILE, say.sheetWithoutNames(table.sheet ?? ""));
      continue;
    }
    const report = new TableReport(language, table.sheet);
    reportColumns(table, layout, report);
    const choices = reading.choicesFor(name, table);
    const rows = await readRows(table, layout, { known, report, choices, lengthUnit: options.lengthUnit });
    const { records, packets, count } = rows;
    voteOnFamilies(
      records,
      source === "table" && !options.overwrite ? known : undefined,
      ({ row, columns }, finding) => report.add("warning", { row, column: columns.family ?? null }, finding),
    );
    const { doubts } = report;
    const problems = report.problems.toSorted((a, b) => (a.row ?? 0) - (b.row ?? 0));
    const skipped = count - records.length - packets.length;
    parts.push({
      source,
      records,
      packets,
      skipped,
      problems,
      doubts,
      ...showReading(table, layout, { ...rows, report }),
    });
  }
  const [first] = parts;
  if (!first) throw noNames(tables[0]);
  return {
    source: parts.every(({ source }) => source === first.source) ? first.source : "table",
    records: parts.flatMap((part) => part.records),
    packets: parts.flatMap((part) => part.packets),
    skipped: parts.reduce((sum, part) => sum + part.skipped, 0),
    problems: [aboutFile, ...parts].flatMap((part) => part.problems),
    doubts: parts.flatMap((part) => part.doubts),
    columns: parts.flatMap((part) => part.columns),
    preview: parts.flatMap((part) => part.preview),
    ignoredColumns: [...new Set(parts.flatMap((part) => part.ignoredColumns))],
  };
}

/**
 * Reads plant lists of any supported kind, with the catalogue's names as evidence.
 * Throws `UnreadableFileError` if it can use none of a file.
 */
export async function readPlantFiles(
  inputs: readonly InputFile[],
  options: ReadOptions = {},
  known = new KnownNames(),
): Promise<PlantFile[]> {
  const reading = new Reading(options, known);
  const { language } = reading;
  const files: PlantFile[] = [];
  for (const input of inputs) {
    try {
      files.push(await readFile(input, reading));
    } catch (cause) {
      if (!(cause instanceof UnreadableFileError)) throw cause;
      // A mistyped header is the likelier cause of finding no names.
      if (inputs.length === 1 && reading.tables.length > 0) reading.checkColumnKeys();
      throw new UnreadableFileError(say.cannotImport(input.name, cause.wording), { cause, language });
    }
  }
  reading.checkColumnKeys();
  const unused = new TableReport(language);
  for (const choice of options.choices ?? [])
    if (!reading.usedChoices.has(choice)) unused.add("warning", WHOLE_FILE, say.unusedChoice(choice.row));
  return files.map((file, index) =>
    index === 0 ? { ...file, problems: [...unused.problems, ...file.problems] } : file,
  );
}
