import readExcelFile from "read-excel-file/node";
import { UnreadableFileError } from "../plant-file.ts";
import type { Grid } from "./grid.ts";

function cellText(value: unknown): string {
  if (value instanceof Date)
    return Number.isNaN(value.getTime()) ? "invalid date" : value.toISOString().slice(0, 10);
  // 15 digits is what a spreadsheet shows; the rest is the noise of binary fractions.
  if (typeof value === "number") return String(Number(value.toPrecision(15)));
  return typeof value === "string" || typeof value === "boolean" ? String(value) : "";
}

export async function readWorkbook(bytes: Uint8Array): Promise<Grid[]> {
  try {
    const sheets = await readExcelFile(Buffer.from(bytes));
    return sheets.map(({ sheet, data }) => ({
      sheet,
      rows: data.map((row) => row.map(cellText)),
      firstRow: 1,
    }));
  } catch (cause) {
    throw new UnreadableFileError(
      "It is a damaged XLSX workbook. Open it and save it again, or save it as CSV.",
      { cause },
    );
  }
}
