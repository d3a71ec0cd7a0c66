import { MAX_IMPORT_BYTES } from "@hortulus/shared";
import type { ReadOptions } from "@hortulus/shared";
import { megabytes } from "../limits.ts";
import { UnreadableFileError } from "../plant-file.ts";
import type { Wording } from "../wording.ts";
import { unpack } from "./archive.ts";
import { readDarwinCoreArchive } from "./darwin-core-archive.ts";
import { decodeText } from "./decode.ts";
import { readDelimited } from "./delimited.ts";
import type { Grid } from "./grid.ts";
import { readJson } from "./json.ts";
import { readWorkbook } from "./workbook.ts";

export interface OpenedFile {
  grids: Grid[];
  /** Only a Darwin Core archive has these, and it may have none. */
  vernacularNames?: Grid[];
  doubt?: Wording;
}

export interface OpenOptions extends ReadOptions {
  /** How well the best of these rows would do as a header. */
  rateHeader: (rows: string[][]) => number;
}

const SAVE_AS = "Save it as XLSX or CSV.";

/** By their first bytes, in hex. */
const UNREAD_FORMATS: [start: RegExp, message: string][] = [
  [
    /^25504446/,
    "It is a PDF, which is not read. Copy its table into a spreadsheet and save that as XLSX or CSV.",
  ],
  [
    /^d0cf11e0/,
    `It is an old Excel (.xls) or Word file, or a workbook with a password. These are not read. ${SAVE_AS}`,
  ],
  [/^1f8b|^377abcaf|^52617221/, "It is a gzip, 7z or RAR archive. Unpack it first."],
  [
    /^89504e47|^ffd8ff|^47494638/,
    "It is a picture. Type the list into a spreadsheet and save that as XLSX or CSV.",
  ],
  [/^53514c69746520/, "It is an SQLite database. Export its table of plants as CSV."],
  [/^7b5c727466/, `It is an RTF document, which is not read. ${SAVE_AS}`],
];

const UNREAD_PACKAGES: [entry: RegExp, format: string][] = [
  [/^content\.xml$/, "an OpenDocument file (.ods)"],
  [/^xl\/workbook\.bin$/, "a binary Excel workbook (.xlsb)"],
  [/^word\//, "a Word document"],
  [/\.iwa$/, "a Numbers document"],
];

function openText(bytes: Uint8Array, options: OpenOptions): OpenedFile {
  const { text, doubt } = decodeText(bytes, options.encoding);
  if (text.trim() === "") throw new UnreadableFileError("It is empty.");
  if (/^\s*<[?!a-z]/i.test(text))
    throw new UnreadableFileError(`It is HTML or XML, which is not read. ${SAVE_AS}`);
  const isJson = /^\s*(?:\{|\[\s*[[\]{"\d])/.test(text);
  return { grids: [isJson ? readJson(text) : readDelimited(text, options.rateHeader)], doubt };
}

async function openZip(bytes: Uint8Array, options: OpenOptions): Promise<OpenedFile> {
  const entries = unpack(bytes);
  const paths = [...entries.keys()];
  if (entries.has("xl/workbook.xml")) return { grids: await readWorkbook(bytes) };
  const [, format] = UNREAD_PACKAGES.find(([entry]) => paths.some((path) => entry.test(path))) ?? [];
  if (format) throw new UnreadableFileError(`It is ${format}, which is not read. ${SAVE_AS}`);
  const darwinCore = readDarwinCoreArchive(entries, options);
  if (darwinCore) return darwinCore;

  const [only, other] = [...entries].filter(([path]) => /\.(?:csv|tsv|txt|json)$/i.test(path));
  if (only && !other) return openText(only[1], options);
  throw new UnreadableFileError(
    "It is a ZIP archive, but neither a Darwin Core archive nor one table. Unpack it first.",
  );
}

/** Tells the format from the content, never from the name. */
export async function openFile(bytes: Uint8Array, options: OpenOptions): Promise<OpenedFile> {
  if (bytes.length > MAX_IMPORT_BYTES) {
    throw new UnreadableFileError(
      `It is larger than ${megabytes(MAX_IMPORT_BYTES)}. Split the list into several files.`,
    );
  }
  const start = Buffer.from(bytes.subarray(0, 8)).toString("hex");
  const [, message] = UNREAD_FORMATS.find(([format]) => format.test(start)) ?? [];
  if (message) throw new UnreadableFileError(message);
  return /^504b0[35]0[46]/.test(start) ? openZip(bytes, options) : openText(bytes, options);
}
