import type {
  FileSource,
  ImportReport,
  Language,
  PlantField,
  PlantName,
  PlantValues,
  SeedValues,
} from "@hortulus/shared";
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
  name: PlantName;
  /** Only what the row says: no null and no empty list. Valid under `plantValuesSchema`. */
  values: Partial<PlantValues>;
  /** The header that each field was read from. The rows of one table share one object. */
  columns: Partial<Record<PlantField | "uniqueName", string>>;
}

/** One row of a seed list. */
export interface PacketRecord {
  row: number;
  sheet?: string;
  /** Of a plant that the catalogue has. */
  plantId: number;
  uniqueName: string;
  values: Partial<SeedValues>;
}

export interface PlantFile extends Pick<
  ImportReport,
  "problems" | "ignoredColumns" | "columns" | "preview" | "doubts"
> {
  source: FileSource;
  /** In the file's order. Rows for one plant are not merged yet. */
  records: PlantRecord[];
  /** In place of `records`, for a list that goes into the seed box. */
  packets: PacketRecord[];
  /** Data rows that gave neither. */
  skipped: number;
}

/** The file cannot be read at all. The message names the cause and what to do. */
export class UnreadableFileError extends Error {
  override name = "UnreadableFileError";
  readonly wording: Wording;

  constructor(
    wording: Wording,
    { language = "en", ...options }: ErrorOptions & { language?: Language } = {},
  ) {
    super(wording[language], options);
    this.wording = wording;
  }
}

/** A plant's own values and its family, as an export holds them. */
export interface ExportedPlant extends PlantValues {
  uniqueName: string;
}
