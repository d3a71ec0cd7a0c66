import { decodeHTMLStrict } from "entities/decode";
import { strFromU8, strToU8, zipSync } from "fflate";
import { UnreadableFileError } from "../plant-file.ts";
import { REFUSALS } from "./messages.ts";
import type { WorkbookSource } from "./workbook.ts";

const SPREADSHEET_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";
const NAMESPACE = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

/** For a file that lacks it. The library finds strings and formats by this list. */
function listOfParts(entries: ReadonlyMap<string, Uint8Array>): Uint8Array {
  const parts = ["sharedStrings", "styles"]
    .filter((part) => entries.has(`xl/${part}.xml`))
    .map((part) => `<Override PartName="/xl/${part}.xml" ContentType="${SPREADSHEET_TYPE}.${part}+xml"/>`);
  return strToU8(
    `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${parts.join("")}</Types>`,
  );
}

/** XLSX or XLSB. It is packed again uncompressed, so that the library sees only what passed the size limit. */
export function excelPackage(entries: ReadonlyMap<string, Uint8Array>): WorkbookSource {
  const files = { "[Content_Types].xml": listOfParts(entries), ...Object.fromEntries(entries) };
  const book = entries.get("xl/workbook.xml");
  // Small scripts leave out the namespace, without which the library refuses the file.
  const mended = book && strFromU8(book).replace(/<workbook\b(?![^<>]*\sxmlns=)/, `$& xmlns="${NAMESPACE}"`);
  return { data: zipSync({ ...files, ...(mended && { "xl/workbook.xml": strToU8(mended) }) }, { level: 0 }) };
}

/** The container of .xls files holds Word documents and encrypted XLSX files too. */
export function compoundFile(bytes: Uint8Array): WorkbookSource {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const hasStream = (name: string): boolean => buffer.includes(`${name}\0`, 0, "utf16le");
  if (hasStream("EncryptedPackage")) throw new UnreadableFileError(REFUSALS.password);
  if (hasStream("WordDocument") && !hasStream("Workbook")) throw new UnreadableFileError(REFUSALS.word);
  return { data: bytes };
}

/** What shops and databases export as ".xls" is often a web page, or Excel's XML of 2003. */
export function excelMarkup(text: string): WorkbookSource {
  if (/<(?:\w+:)?Workbook\b[^<>]*office:spreadsheet/.test(text)) return { data: text.trimStart() };
  const start = text.search(/<table[\s>]/i);
  if (start === -1) throw new UnreadableFileError(REFUSALS.markup);
  // The library runs cells without end tags together, and takes a first tag with ";" in it for CSV.
  const data = `${text.slice(start)}</table>`
    .replace(/<table[^<>]*>/i, "<table>")
    .replace(/<t[dh][\s>]/gi, "</td>$&")
    .replace(/(<tr\b[^<>]*>)\s*<\/td>/gi, "$1");
  return {
    data,
    // Else "5-9" would become a date, and "0,5" the number 5.
    parsing: { raw: true },
    mend: (cell) => ({ t: "s", v: decodeHTMLStrict(String(cell.v ?? "")) }),
  };
}
