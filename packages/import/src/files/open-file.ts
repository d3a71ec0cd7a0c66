import { MAX_IMPORT_BYTES } from "@hortulus/shared";
import type { ReadOptions } from "@hortulus/shared";
import { UnreadableFileError } from "../plant-file.ts";
import type { Finding, Wording } from "../wording.ts";
import { unpack } from "./archive.ts";
import { readDarwinCoreArchive } from "./darwin-core-archive.ts";
import { decodeText } from "./decode.ts";
import { readDelimited } from "./delimited.ts";
import { compoundFile, excelMarkup, excelPackage } from "./excel.ts";
import type { Grid, RateHeader } from "./grid.ts";
import { readJson } from "./json.ts";
import { REFUSALS } from "./messages.ts";
import { openDocument } from "./open-document.ts";
import { readWorkbook } from "./workbook.ts";
import type { WorkbookSource } from "./workbook.ts";

export interface OpenedFile {
  grids: Grid[];
  /** Only a Darwin Core archive has these, and it may have none. */
  vernacularNames?: Grid[];
  /** Set where the encoding is a guess. */
  doubt?: Wording;
  /** What the file holds beside its grids, and was left out. */
  notes?: Finding[];
}

export interface OpenOptions extends ReadOptions {
  rateHeader: RateHeader;
}

/** By their first bytes, in hex. */
const UNREAD_FORMATS: [start: RegExp, refusal: Wording][] = [
  [/^25504446/, REFUSALS.pdf],
  [/^1f8b|^377abcaf|^52617221/, REFUSALS.otherArchive],
  [/^89504e47|^ffd8ff|^47494638/, REFUSALS.picture],
  [/^53514c69746520/, REFUSALS.sqlite],
  [/^7b5c727466/, REFUSALS.rtf],
];

const UNREAD_PACKAGES: [entry: RegExp, refusal: Wording][] = [
  [/^word\//, REFUSALS.word],
  [/\.iwa$/, REFUSALS.numbers],
  [/^encrypted-package$/, REFUSALS.password],
];

async function openWorkbook(source: WorkbookSource, options: OpenOptions): Promise<OpenedFile> {
  return { grids: await readWorkbook(source, options.rateHeader) };
}

async function openText(bytes: Uint8Array, options: OpenOptions): Promise<OpenedFile> {
  const { text, doubt } = decodeText(bytes, options.encoding);
  if (text.trim() === "") throw new UnreadableFileError(REFUSALS.empty);
  if (/^\s*<[?!a-z]/i.test(text)) {
    const source = text.includes("<office:document") ? openDocument(text) : excelMarkup(text);
    return { ...(await openWorkbook(source, options)), doubt };
  }
  // Text copied from a chat or a README keeps its fence. The lines stay, so that rows keep their numbers.
  const body = /^\s*```/.test(text) ? text.replace(/^```\w*/gm, "") : text;
  const json = body.replace(/^(?:\s*\/\/.*)+/, "");
  if (/^\s*(?:\{|\[\s*[[\]{"\d])/.test(json)) return { ...readJson(json), doubt };
  return { grids: [readDelimited(body, options.rateHeader)], doubt };
}

async function openZip(bytes: Uint8Array, options: OpenOptions): Promise<OpenedFile> {
  const entries = unpack(bytes);
  const paths = [...entries.keys()];
  if (entries.has("xl/workbook.xml") || entries.has("xl/workbook.bin"))
    return openWorkbook(excelPackage(entries), options);
  const content = entries.get("content.xml");
  if (content) {
    const textOf = (entry?: Uint8Array): string => new TextDecoder().decode(entry);
    if (textOf(entries.get("META-INF/manifest.xml")).includes(":encryption-data"))
      throw new UnreadableFileError(REFUSALS.password);
    return openWorkbook(openDocument(textOf(content)), options);
  }
  const [, refusal] = UNREAD_PACKAGES.find(([entry]) => paths.some((path) => entry.test(path))) ?? [];
  if (refusal) throw new UnreadableFileError(refusal);
  const darwinCore = readDarwinCoreArchive(entries, options);
  if (darwinCore) return darwinCore;

  const [only, other] = [...entries].filter(([path]) => /\.(?:csv|tsv|txt|(?:geo)?json)$/i.test(path));
  if (only && !other) return openText(only[1], options);
  throw new UnreadableFileError(REFUSALS.mixedArchive);
}

/** Tells the format from the content, never from the name. */
export async function openFile(bytes: Uint8Array, options: OpenOptions): Promise<OpenedFile> {
  if (bytes.length > MAX_IMPORT_BYTES) throw new UnreadableFileError(REFUSALS.manyBytes);
  const start = Buffer.from(bytes.subarray(0, 8)).toString("hex");
  const [, refusal] = UNREAD_FORMATS.find(([format]) => format.test(start)) ?? [];
  if (refusal) throw new UnreadableFileError(refusal);
  if (start.startsWith("d0cf11e0")) return openWorkbook(compoundFile(bytes), options);
  return /^504b0[35]0[46]/.test(start) ? openZip(bytes, options) : openText(bytes, options);
}
