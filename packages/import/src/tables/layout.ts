import type {
  ColumnField,
  ColumnUnit,
  FileSource,
  LengthUnit,
  PlantField,
  SeedValues,
} from "@hortulus/shared";
import type { CellReader } from "../cells/cell.ts";
import { readerFor } from "../cells/readers.ts";
import type { Grid } from "../files/grid.ts";
import type { NameStyle } from "../names/reading.ts";
import type { Finding, Wording } from "../wording.ts";
import type { Cells, Row, Table } from "./table.ts";

export interface Column extends Cells {
  read: CellReader;
  /** The field that it is for. A column without one only fills the gaps that the others leave. */
  field?: PlantField;
  unit?: LengthUnit;
  countsHalfMonths?: boolean;
}

/** A column that says something of a seed packet. */
export interface PacketColumn extends Cells {
  field: keyof SeedValues;
  unit?: SeedValues["unit"];
  /** Whether the field is `notes` only for lack of a better one. Its cells then get their header. */
  isLeftOver?: boolean;
  /** Whether it is of our own export, in which a point is always a decimal one. */
  isExported?: boolean;
}

/** What a column is read as. */
export interface Judgement {
  field: ColumnField | null;
  why: Wording;
  unit?: ColumnUnit;
  /** Whether the user should hear of it as a problem. */
  isDoubtful?: boolean;
  /** Whether it serves the reading though it gives no field. */
  isUsed?: boolean;
  /** Whether it is read only in rows where the field's other columns are empty. */
  isFallback?: boolean;
}

/** A column of names, and how it writes them. */
export interface NameColumn extends Cells {
  style: NameStyle;
}

/** How to get plants out of one table. */
export interface Layout {
  /** Gives the whole Latin name. */
  name: Cells;
  /** Without one, the names are a flora's or an export's, and are taken by their form alone. */
  style?: NameStyle;
  /** Whether a name in stored form needs no evidence: always, or unless it is nearly a known one. */
  trust?: "stored names" | "stored names without a twin";
  /** They find the plant of a row that has no Latin name. */
  commonNames?: NameColumn[];
  cultivar?: Cells;
  packetColumns?: PacketColumn[];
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

/** A layout, and for each of the table's columns what became of it. */
export interface JudgedLayout extends Layout {
  judgements: Judgement[];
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
