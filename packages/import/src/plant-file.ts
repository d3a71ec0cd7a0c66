import type { FileSource, ImportProblem, PlantField, PlantName, PlantValues } from "@hortulus/shared";
import { worded } from "./wording.ts";
import type { Wording } from "./wording.ts";

export interface InputFile {
  /** For messages only: the format is told from the content. */
  name: string;
  bytes: Uint8Array;
}

/** One data row, checked. */
export interface PlantRecord {
  /** As a spreadsheet shows it. */
  row: number;
  sheet?: string;
  /** Null for a row with only common names, which the catalogue has to match. */
  name: PlantName | null;
  /** Only what the row says: no null and no empty list. Valid under `plantValuesSchema`. */
  values: Partial<PlantValues>;
  /** For a row with only common names: a cultivar of the plant that they name. */
  cultivar?: string;
  /** The header that each field was read from. The rows of one table share one object. */
  columns: Partial<Record<PlantField | "uniqueName", string>>;
}

export interface PlantFile {
  source: FileSource;
  /** In the file's order. Rows for one plant are not merged yet. */
  records: PlantRecord[];
  /** Data rows that gave no record. */
  skipped: number;
  problems: ImportProblem[];
  ignoredColumns: string[];
}

/** The file cannot be read at all. The message names the cause and what to do. */
export class UnreadableFileError extends Error {
  override name = "UnreadableFileError";
  readonly wording: Wording;

  constructor(wording: string | Wording, options?: ErrorOptions) {
    super(worded(wording).en, options);
    this.wording = worded(wording);
  }
}

/** A plant's own values and its family, as an export holds them. */
export interface ExportedPlant extends PlantValues {
  uniqueName: string;
}
