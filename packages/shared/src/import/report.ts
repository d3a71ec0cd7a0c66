import type { NameCandidate } from "../plants/plant.ts";
import type { PlantField, PlantValues } from "../plants/values.ts";
import type { SeedValues } from "../seeds/seed.ts";
import type { ColumnField } from "./columns.ts";
import type { ColumnUnit, FileSource } from "./contract.ts";

interface InTable {
  /** The sheet of a workbook, or the file inside an archive. */
  sheet?: string;
  /** Given when several files are imported together. */
  file?: string;
}

export interface ImportProblem extends InTable {
  /** As a spreadsheet shows it: the first line is 1. Null for the file as a whole. */
  row: number | null;
  /** The column's header as the file has it. Null for the row as a whole. */
  column: string | null;
  /** An error lost a row or a cell; a warning is worth a look. */
  severity: "error" | "warning";
  message: string;
  /** The same for problems of one kind, so that they can be summarised. */
  code: string;
}

export interface ColumnReading extends InTable {
  /** As the file has it. Empty if it has none. */
  header: string;
  /** Names the column in `map` and `units`: its header, or `#3` where that is missing or not unique. */
  key: string;
  /** Null if the column gives no field. Those that serve nothing else either are in `ignoredColumns`. */
  field: ColumnField | null;
  why: string;
  /** Of its bare numbers. */
  unit?: ColumnUnit;
}

export interface RowReading extends InTable {
  row: number;
  /** The start of each cell, in the order of the table's `columns`. */
  cells: string[];
  /** Null for a row that is skipped. */
  uniqueName: string | null;
  values: Partial<PlantValues> & Partial<SeedValues>;
}

/** A row that may mean several plants. It is among the `problems` too, until `choices` answers it. */
export interface RowDoubt extends InTable {
  row: number;
  /** The name as the row has it. */
  text: string;
  /** As its problem's. */
  code: string;
  message: string;
  /** The likeliest first. There may be none. */
  candidates: NameCandidate[];
  /** The plant that the row's values went to: the choice, or else a guess. Null if they were left out. */
  taken: string | null;
}

export interface FieldChange {
  field: PlantField;
  from: PlantValues[PlantField];
  to: PlantValues[PlantField];
}

export interface PlantChange {
  uniqueName: string;
  action: "create" | "update";
  fields: FieldChange[];
}

export interface SeedChange {
  uniqueName: string;
  /** Null for a new packet. */
  from: SeedValues | null;
  to: SeedValues;
}

/** The four counts add up to `read`, and leave out ancestors created on the way. */
export interface ImportReport {
  /** Data rows. */
  read: number;
  created: number;
  updated: number;
  unchanged: number;
  skipped: number;
  problems: ImportProblem[];
  ignoredColumns: string[];
  /** Every column of every table, in order. */
  columns: ColumnReading[];
  /** The first rows of each table. */
  preview: RowReading[];
  doubts: RowDoubt[];
  /** What each file was read as. */
  sources: FileSource[];
  /** False after a dry run, and after a strict import that met a problem. */
  committed: boolean;
  /** Every plant that would change, ancestors too. Only in a dry run. */
  changes?: PlantChange[];
  /** Every packet that would change. Only in a dry run into the seed box. */
  seedChanges?: SeedChange[];
  /** For `imports.undo`. Only if something was changed. */
  importId?: number;
}
