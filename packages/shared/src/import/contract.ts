import * as z from "zod";
import { EXTERNAL_SOURCES, LANGUAGES } from "../enums.ts";
import { MAX_TYPED_NAME_LENGTH } from "../names/plant-name.ts";
import { SEED_UNITS } from "../seeds/seed.ts";
import { filledText } from "../text.ts";
import { IMPORT_TARGETS, LENGTH_UNITS } from "./columns.ts";

/** What a file can be read as: a published data set, the `native` format or anyone's `table`. */
export const FILE_SOURCES = [
  ...z.enum(EXTERNAL_SOURCES).exclude(["starter"]).options,
  "native",
  "table",
] as const;
export type FileSource = (typeof FILE_SOURCES)[number];

/** Bytes in one imported file. The largest published lists have about 10 MB. */
export const MAX_IMPORT_BYTES = 100 * 2 ** 20;

export const COLUMN_UNITS = [...LENGTH_UNITS, ...SEED_UNITS] as const;
export type ColumnUnit = (typeof COLUMN_UNITS)[number];

const rowChoiceSchema = z.strictObject({
  row: z.int().min(0),
  /** Needed where several sheets or files have that row. */
  sheet: filledText(200).optional(),
  file: filledText(500).optional(),
  /** The Latin name of the row's plant, which may be new. Null skips the row. */
  uniqueName: filledText(MAX_TYPED_NAME_LENGTH).nullable(),
});
export type RowChoice = z.infer<typeof rowChoiceSchema>;

const readShape = {
  /** The catalogue unless given. `seeds` is the caller's seed box, and leaves the catalogue alone. */
  into: z.enum(IMPORT_TARGETS).optional(),
  /** Of the report's sentences. English unless given. */
  language: z.enum(LANGUAGES).optional(),
  /** Recognised from the content unless given. */
  source: z.enum(FILE_SOURCES).optional(),
  /** A column's header or `key`, and the field to read it as, or `ignore`. */
  map: z.record(filledText(200), filledText(200)).optional(),
  /** A column's header or `key`, and the unit of its bare numbers. It outranks the header's. */
  units: z.record(filledText(200), z.enum(COLUMN_UNITS)).optional(),
  /** Answers to the report's `doubts`. Any other row may be given its plant in the same way. */
  choices: z.array(rowChoiceSchema).max(50_000).optional(),
  /** For sizes that have no unit in the cell or the header. */
  lengthUnit: z.enum(LENGTH_UNITS).optional(),
  /** One sheet of a workbook, by name. Every sheet with plants unless given. */
  sheet: filledText(200).optional(),
  /** Replaces values that were edited in the app. */
  overwrite: z.boolean().optional(),
  /** The text encoding, where the detected one is wrong. */
  encoding: filledText(40).optional(),
};
export type ReadOptions = z.infer<z.ZodObject<typeof readShape>>;

export const importOptionsSchema = z.strictObject({
  ...readShape,
  /** Reports what would change and changes nothing. */
  dryRun: z.boolean().optional(),
  /** Changes nothing if there is any problem. */
  strict: z.boolean().optional(),
  /** Enriches the plants already there and adds no others. */
  existingOnly: z.boolean().optional(),
});
export type ImportOptions = z.infer<typeof importOptionsSchema>;

export interface ImportProgress {
  step: "reading" | "comparing" | "saving" | "indexing";
  /** Of the whole import, from 0 to 1. */
  fraction: number;
}

export const EXPORT_FORMATS = ["csv", "json"] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];
