import { unitOf } from "../cells/lengths.ts";
import { isUnknownMark } from "../cells/words.ts";
import type { Grid } from "../files/grid.ts";
import { MAX_CELL_LENGTH, MAX_COLUMNS, MAX_ROWS } from "../limits.ts";
import { UnreadableFileError } from "../plant-file.ts";
import { headerKey } from "./headers.ts";

export interface Row {
  number: number;
  /** Trimmed. */
  cells: string[];
}

export interface Cells {
  /** As the file has it. */
  header: string;
  /** Empty where the row says nothing, or marks the value as unknown. */
  text: (row: Row) => string;
}

/** A second header row such as `[m]`, `in cm`, `g`. */
function isUnitsRow({ cells }: Row): boolean {
  const words = cells.filter(Boolean).map((cell) => cell.replace(/^[([]|[)\]]$|^in (?=\S)/g, ""));
  return (
    words.some(unitOf) && words.every((word) => unitOf(word) ?? /^(?:k?g|-|%|€|monate?|months?)$/i.test(word))
  );
}

/** A header and the rows below it. It remembers which columns were taken, to list the others. */
export class Table {
  readonly sheet: string | undefined;
  readonly headers: string[];
  readonly rows: Row[] = [];
  readonly #keys: string[];
  readonly #taken = new Set<number>();

  constructor({ sheet, rows, firstRow }: Grid, headerIndex: number) {
    this.sheet = sheet;
    this.headers = (rows[headerIndex] ?? []).map((header) => header.replaceAll("\0", "").trim());
    this.#keys = this.headers.map(headerKey);
    if (rows.length > MAX_ROWS)
      throw new UnreadableFileError(`It has more than ${MAX_ROWS} rows. Split it into several files.`);
    if (this.headers.findLastIndex(Boolean) >= MAX_COLUMNS)
      throw new UnreadableFileError(`It has more than ${MAX_COLUMNS} columns.`);
    for (const [index, raw] of rows.entries()) {
      const cells = raw.map((cell) => cell.trim());
      const number = firstRow + index;
      if (cells.some((cell) => cell.length > MAX_CELL_LENGTH)) {
        throw new UnreadableFileError(`Row ${number} has a cell of more than ${MAX_CELL_LENGTH} characters.`);
      }
      // Long lists repeat their header on every printed page.
      const isHeader = this.headers.every((header, column) => header === (cells[column] ?? ""));
      if (index > headerIndex && cells.some(Boolean) && !isHeader) this.rows.push({ number, cells });
    }
    const units = this.rows[0] && isUnitsRow(this.rows[0]) ? this.rows.shift()?.cells : undefined;
    if (units) this.headers = this.headers.map((header, index) => `${header} ${units[index] ?? ""}`.trim());
  }

  has(header: string): boolean {
    return this.#keys.includes(headerKey(header));
  }

  takeAt(index: number, { keepMarks = false } = {}): Cells {
    this.#taken.add(index);
    return {
      header: this.headers[index] ?? "",
      text: ({ cells }) => {
        const text = cells[index] ?? "";
        return !keepMarks && isUnknownMark(text) ? "" : text;
      },
    };
  }

  /** The first of these columns that the table has, or else one that is empty in every row. */
  take(...headers: string[]): Cells {
    const index = headers
      .map((header) => this.#keys.indexOf(headerKey(header)))
      .find((found) => found !== -1);
    return index === undefined ? { header: headers[0] ?? "", text: () => "" } : this.takeAt(index);
  }

  /** A data frame writes the whole numbers of a column with gaps as "12.0". */
  takeId(...headers: string[]): Cells {
    const { header, text } = this.take(...headers);
    return { header, text: (row) => text(row).replace(/^(\d+)\.0$/, "$1") };
  }

  get unusedHeaders(): string[] {
    return this.headers.flatMap((header, index) => {
      if (this.#taken.has(index)) return [];
      return (
        header || (this.rows.some(({ cells }) => cells[index]) ? `(column ${index + 1}, no header)` : [])
      );
    });
  }
}
