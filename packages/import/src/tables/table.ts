import { unitOf } from "../cells/lengths.ts";
import { isUnknownMark } from "../cells/words.ts";
import type { CellFault, Grid } from "../files/grid.ts";
import { MAX_CELL_LENGTH, MAX_COLUMNS, MAX_ROWS } from "../limits.ts";
import { UnreadableFileError } from "../plant-file.ts";
import { headerKey } from "./header-key.ts";
import { say } from "./messages.ts";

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

/** The longest that `map` and `units` take. */
const MAX_KEY_LENGTH = 200;
const RANGE_END = /^(?:min|max|from|to|von|bis)\.?$/i;

/** The headers joined with a second row of them, such as `[m]`, `in cm` or `min`. Undefined if the row is data. */
function withSecondRow(headers: string[], { cells }: Row): string[] | undefined {
  const own = cells.map((cell, index) => (cell === headers[index] ? "" : cell));
  const words = own.filter(Boolean).map((cell) => cell.replace(/^[([]|[)\]]$|^in (?=\S)/g, ""));
  const isTelling = (word: string): boolean => unitOf(word) !== undefined || RANGE_END.test(word);
  if (
    !words.some(isTelling) ||
    !words.every((word) => isTelling(word) || /^(?:k?g|-|%|€|monate?|months?)$/i.test(word))
  )
    return undefined;
  return Array.from({ length: Math.max(headers.length, own.length) }, (_, index) => {
    const above = headers[index] || (RANGE_END.test(own[index] ?? "") ? headers[index - 1] : "");
    return `${above ?? ""} ${own[index] ?? ""}`.trim();
  });
}

/** A header and the rows below it. It remembers which columns were taken, to list the others. */
export class Table {
  readonly sheet: string | undefined;
  /** All empty in a list without a header. */
  readonly headers: string[];
  readonly rows: Row[] = [];
  readonly faults: readonly CellFault[];
  readonly #keys: string[];
  readonly #taken = new Set<number>();
  readonly #withheld = new Set<number>();

  /** The data starts below `headerIndex`. Without `hasHeader`, that row is only a title, or there is none. */
  constructor({ sheet, rows, firstRow, faults = [] }: Grid, headerIndex: number, hasHeader = true) {
    this.sheet = sheet;
    this.faults = faults;
    if (rows.length > MAX_ROWS) throw new UnreadableFileError(say.tooManyRows);
    const headers = hasHeader
      ? (rows[headerIndex] ?? []).map((header) => header.replaceAll("\0", "").trim())
      : [];
    let width = headers.length;
    for (const [index, raw] of rows.entries()) {
      const cells = raw.map((cell) => cell.trim());
      const number = firstRow + index;
      if (cells.some((cell) => cell.length > MAX_CELL_LENGTH))
        throw new UnreadableFileError(say.longCell(number));
      // Long lists repeat their header on every printed page.
      const isHeader = hasHeader && headers.every((header, column) => header === (cells[column] ?? ""));
      if (index <= headerIndex || !cells.some(Boolean) || isHeader) continue;
      this.rows.push({ number, cells });
      if (!hasHeader) width = Math.max(width, cells.findLastIndex(Boolean) + 1);
    }
    const joined = hasHeader && this.rows[0] ? withSecondRow(headers, this.rows[0]) : undefined;
    if (joined) this.rows.shift();
    this.headers = joined ?? Array.from({ length: width }, (_, index) => headers[index] ?? "");
    if ((hasHeader ? this.headers.findLastIndex(Boolean) : width - 1) >= MAX_COLUMNS)
      throw new UnreadableFileError(say.tooManyColumns);
    this.headers.splice(MAX_COLUMNS);
    this.#keys = headers.map(headerKey);
  }

  has(header: string): boolean {
    return this.#keys.includes(headerKey(header));
  }

  /** What `map` and `units` call a column. */
  keyOf(index: number): string {
    const header = this.headers[index] ?? "";
    const isOwn = header !== "" && header.length <= MAX_KEY_LENGTH && this.indexOf(header) === index;
    return isOwn ? header : `#${index + 1}`;
  }

  /** -1 if no column has that header or key. */
  indexOf(key: string): number {
    const [, number] = /^#([1-9]\d*)$/.exec(key) ?? [];
    if (number !== undefined) return Number(number) <= this.headers.length ? Number(number) - 1 : -1;
    const alike = (header: string): boolean => header !== "" && headerKey(header) === headerKey(key);
    if (this.headers.includes(key)) return this.headers.indexOf(key);
    return this.headers.some(alike) ? this.headers.findIndex(alike) : this.#keys.indexOf(headerKey(key));
  }

  at(index: number, { keepMarks = false } = {}): Cells {
    return {
      header: this.headers[index] || this.keyOf(index),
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
      .find((found) => found !== -1 && !this.#withheld.has(found));
    if (index === undefined) return { header: headers[0] ?? "", text: () => "" };
    this.#taken.add(index);
    return this.at(index);
  }

  /** A data frame writes the whole numbers of a column with gaps as "12.0". */
  takeId(...headers: string[]): Cells {
    const { header, text } = this.take(...headers);
    return { header, text: (row) => text(row).replace(/^(\d+)\.0$/, "$1") };
  }

  isTaken(index: number): boolean {
    return this.#taken.has(index);
  }

  /** Keeps a column from `take`, since the user has given it another meaning. */
  withhold(index: number): void {
    this.#withheld.add(index);
  }
}
