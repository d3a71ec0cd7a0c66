import type { FileSource, LengthUnit, PlantField } from "@hortulus/shared";
import type { CellReader } from "../cells/cell.ts";
import { readerFor } from "../cells/readers.ts";
import type { Grid } from "../files/grid.ts";
import type { Finding } from "../wording.ts";
import type { Cells, Row, Table } from "./table.ts";

export interface Column extends Cells {
  read: CellReader;
  /** The field that it is for. A column without one only fills the gaps that the others leave. */
  field?: PlantField;
  unit?: LengthUnit;
  countsHalfMonths?: boolean;
}

/** How to get plants out of one table. */
export interface Layout {
  /** Gives the whole Latin name. */
  name: Cells;
  /** For the rows that have no Latin name. */
  cultivar?: Cells;
  columns: Column[];
  /** The data rows to read. */
  rows: Row[];
  /** Rows that were taken for headings, but could be plants. */
  doubtfulHeadings?: Row[];
  /** Data rows that are not read, each with its reason. */
  skippedRows?: { row: Row; finding: Finding }[];
  /** Whether the file states every field, so that nothing may be inferred. */
  isComplete?: boolean;
}

/** A published data set. */
export interface Publisher {
  source: Exclude<FileSource, "native" | "table">;
  /** Each list is a set of headers that only this source has together. */
  signatures: string[][];
  layout(table: Table, vernacularNames: readonly Grid[]): Layout;
}

export function column(field: PlantField, cells: Cells, unit?: LengthUnit): Column {
  return { ...cells, field, unit, read: readerFor(field) };
}

/** The same column with each cell rewritten. Empty cells stay empty. */
export function rewritten(cells: Cells, rewrite: (text: string, row: Row) => string): Cells {
  return { header: cells.header, text: (row) => cells.text(row) && rewrite(cells.text(row), row).trim() };
}

export function takeColumns(
  table: Table,
  headers: Partial<Record<PlantField, string[]>>,
  unit?: LengthUnit,
): Column[] {
  return (Object.entries(headers) as [PlantField, string[]][]).map(([field, names]) =>
    column(field, table.take(...names), unit),
  );
}
