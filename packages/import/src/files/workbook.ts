import type * as SheetJs from "@e965/xlsx";
import type { CellObject, ParsingOptions, WorkBook } from "@e965/xlsx";
import { UnreadableFileError } from "../plant-file.ts";
import type { Grid, RateHeader } from "./grid.ts";
import { errorCell, REFUSALS, UNCALCULATED_FORMULA } from "./messages.ts";
import { readNumberFormat } from "./number-format.ts";
import type { NumberFormat } from "./number-format.ts";
import { readSheet } from "./sheet.ts";
import type { Content } from "./sheet.ts";

type Library = typeof SheetJs;

/** A workbook made ready for the library, with what its format needs. */
export interface WorkbookSource {
  data: Uint8Array | string;
  parsing?: ParsingOptions;
  /** Where the library cannot tell. */
  describeSheet?: (name: string) => { name: string; isHidden: boolean };
  /** Mends a cell that the library gives incompletely. */
  mend?: (cell: CellObject) => CellObject;
}

// Without stubs, a formula that has no result would be missing like an empty cell.
const PARSING: ParsingOptions = {
  dense: true,
  sheetStubs: true,
  cellNF: true,
  cellText: false,
  cellHTML: false,
};

/** It takes a tenth of a second to load, which only workbooks should pay. */
async function loadLibrary(): Promise<Library> {
  const [library, codePages] = await Promise.all([import("@e965/xlsx"), import("@e965/xlsx/dist/cpexcel")]);
  library.set_cptable(codePages);
  return library;
}

function parse(library: Library, { data, parsing }: WorkbookSource): WorkBook {
  try {
    return typeof data === "string"
      ? library.read(data, { ...PARSING, ...parsing, type: "string" })
      : library.read(Buffer.from(data), { ...PARSING, ...parsing, type: "buffer" });
  } catch (cause) {
    const isLocked = cause instanceof Error && /password|encrypt/i.test(cause.message);
    throw new UnreadableFileError(isLocked ? REFUSALS.password : REFUSALS.damagedWorkbook, { cause });
  }
}

/** Programs that cannot calculate store 0 for each formula, and ask the next one to calculate them all. */
function awaitsCalculation({ Workbook: settings }: WorkBook): boolean {
  const calculation: unknown = settings && Reflect.get(settings, "CalcPr");
  return (
    calculation instanceof Object && /^(?:1|true)$/.test(String(Reflect.get(calculation, "fullCalcOnLoad")))
  );
}

function cellReader({ utils }: Library, book: WorkBook): (cell: CellObject) => Content {
  const formats = new Map<string, NumberFormat>();
  const is1904 = book.Workbook?.WBProps?.date1904;
  const zeroIsNoResult = awaitsCalculation(book);
  return (cell) => {
    const { t: type, v: value, f: formula } = cell;
    if (type === "e") return errorCell(utils.format_cell(cell));
    const isEmpty = type === "z" || value === undefined || value === null || Number.isNaN(value);
    if (formula && (isEmpty || (value === 0 && zeroIsNoResult))) return UNCALCULATED_FORMULA;
    if (isEmpty) return "";
    if (typeof value !== "number") return String(value).trim();
    const code = String(cell.z ?? "General");
    const format = formats.get(code) ?? readNumberFormat(code, { is1904 });
    formats.set(code, format);
    return format.splitsDigits ? utils.format_cell(cell) : format.text(value);
  };
}

/** The sheets that have cells. Those of charts, macros and dialogs are passed over. */
export async function readWorkbook(source: WorkbookSource, rateHeader: RateHeader): Promise<Grid[]> {
  const library = await loadLibrary();
  const book = parse(library, source);
  const read = cellReader(library, book);
  const contentOf = (cell: CellObject): Content => read(source.mend?.(cell) ?? cell);
  if (book.SheetNames.length === 0) throw new UnreadableFileError(REFUSALS.damagedWorkbook);
  return book.SheetNames.flatMap((name, index) => {
    const sheet = book.Sheets[name];
    // The library leaves out a sheet that it fails to read, and says nothing.
    if (!sheet) throw new UnreadableFileError(REFUSALS.damagedWorkbook);
    if ((sheet["!type"] ?? "sheet") !== "sheet") return [];
    const about = source.describeSheet?.(name) ?? {
      name,
      isHidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden),
    };
    return { ...readSheet(sheet, { contentOf, rateHeader }), sheet: about.name, isHidden: about.isHidden };
  });
}
