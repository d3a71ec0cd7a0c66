import type { FileSource, ImportProblem, ReadOptions } from "@hortulus/shared";
import type { Grid } from "./files/grid.ts";
import { openFile } from "./files/open-file.ts";
import type { OpenedFile } from "./files/open-file.ts";
import { findHeader, publisherOf } from "./find-header.ts";
import { UnreadableFileError } from "./plant-file.ts";
import type { InputFile, PlantFile } from "./plant-file.ts";
import { PUBLISHERS } from "./sources/index.ts";
import type { Layout } from "./tables/layout.ts";
import { ownTableLayout } from "./tables/own-table.ts";
import { readRows } from "./tables/read-rows.ts";
import { Table } from "./tables/table.ts";

const MAX_LISTED_HEADERS = 8;

const aboutFile = (code: string, message: string): ImportProblem => ({
  row: null,
  column: null,
  severity: "warning",
  message,
  code,
});

function chooseSheets(grids: Grid[], { sheet }: ReadOptions): Grid[] {
  const chosen = grids.filter(
    (grid) => sheet === undefined || grid.sheet?.toLowerCase() === sheet.toLowerCase(),
  );
  if (chosen.length === 0) {
    throw new UnreadableFileError(
      `It has no sheet "${sheet}". Its sheets: ${grids.map((grid) => grid.sheet).join(", ") || "none"}.`,
    );
  }
  return chosen.filter(({ rows }) => rows.some((row) => row.some(Boolean)));
}

function sourceOf(table: Table, { vernacularNames }: OpenedFile, options: ReadOptions): FileSource {
  if (options.source) return options.source;
  if (vernacularNames) return "darwincore";
  if (table.has("unique_name")) return "native";
  // Whoever maps columns has made the table their own.
  return (options.map === undefined && publisherOf(table.headers)?.source) || "table";
}

function layoutOf(
  table: Table,
  source: FileSource,
  { opened, options }: { opened: OpenedFile; options: ReadOptions },
): Layout | null {
  const publisher = PUBLISHERS.find((known) => known.source === source);
  if (!publisher) return ownTableLayout(table, options, source === "native");
  const layout = publisher.layout(table, opened.vernacularNames ?? []);
  if (table.rows.length > 0 && !table.rows.some((row) => layout.name.text(row))) {
    throw new UnreadableFileError(
      `It does not read as ${source}: it has no names in a column "${layout.name.header}".`,
    );
  }
  const read = (): { externalSource: [typeof publisher.source] } => ({ externalSource: [publisher.source] });
  return { ...layout, columns: [...layout.columns, { header: "", text: () => source, read }] };
}

function noNames(table: Table | undefined): UnreadableFileError {
  if (!table) return new UnreadableFileError("It is empty.");
  const headers = table.headers.filter(Boolean);
  const listed = `${headers.slice(0, MAX_LISTED_HEADERS).join(", ").slice(0, 300)}${headers.length > MAX_LISTED_HEADERS ? ", …" : ""}`;
  const advice = table.has("Symbol")
    ? "Its plants are known only by their USDA symbol. Join it with the USDA checklist in a spreadsheet first."
    : 'Give the column of Latin names a header such as "Latin name", or name it with --map "Header=unique_name".';
  return new UnreadableFileError(`No column of plant names was found among: ${listed}. ${advice}`);
}

async function read(bytes: Uint8Array, options: ReadOptions): Promise<PlantFile> {
  const opened = await openFile(bytes, {
    ...options,
    rateHeader: (rows) => findHeader(rows, options).rating,
  });
  const tables = chooseSheets(opened.grids, options).map(
    (grid) => new Table(grid, findHeader(grid.rows, options).index),
  );
  const [unmapped] = Object.keys(options.map ?? {}).filter(
    (header) => !tables.some((table) => table.has(header)),
  );
  if (unmapped !== undefined) throw new UnreadableFileError(`--map: it has no column "${unmapped}".`);

  let file: PlantFile | undefined;
  const problems = opened.doubt ? [aboutFile("doubtful-encoding", opened.doubt.en)] : [];
  for (const { code, wording } of opened.notes ?? []) problems.push(aboutFile(code, wording.en));
  for (const table of tables) {
    const source = sourceOf(table, opened, options);
    const layout = layoutOf(table, source, { opened, options });
    if (layout === null) {
      problems.push(
        aboutFile(
          "sheet-left-out",
          `The sheet "${table.sheet}" has no column of plant names and was left out.`,
        ),
      );
      continue;
    }
    const rows = await readRows(table, layout, options.lengthUnit);
    const { skippedRows = [] } = layout;
    for (const { row, finding } of skippedRows)
      problems.push({ ...aboutFile(finding.code, finding.wording.en), row: row.number });
    file = {
      source: file && file.source !== source ? "table" : source,
      records: [...(file?.records ?? []), ...rows.records],
      skipped: (file?.skipped ?? 0) + skippedRows.length + layout.rows.length - rows.records.length,
      problems: [...(file?.problems ?? []), ...rows.problems],
      ignoredColumns: [...new Set([...(file?.ignoredColumns ?? []), ...table.unusedHeaders])],
    };
  }
  if (!file) throw noNames(tables[0]);
  return { ...file, problems: [...problems, ...file.problems] };
}

/** Reads a plant list of any supported kind. Throws `UnreadableFileError` if it can use none of it. */
export async function readPlantFile(
  { name, bytes }: InputFile,
  options: ReadOptions = {},
): Promise<PlantFile> {
  try {
    return await read(bytes, options);
  } catch (error) {
    if (!(error instanceof UnreadableFileError)) throw error;
    throw new UnreadableFileError(`${name} cannot be imported. ${error.message}`, { cause: error });
  }
}
