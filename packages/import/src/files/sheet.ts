import type { CellObject, Range, WorkSheet } from "@e965/xlsx";
import { HEADER_SEARCH_ROWS, MAX_CELLS, MAX_ROWS } from "../limits.ts";
import { UnreadableFileError } from "../plant-file.ts";
import type { Finding } from "../wording.ts";
import type { CellFault, Grid, RateHeader } from "./grid.ts";
import { manyCells, REFUSALS } from "./messages.ts";

/** A cell's text, or why it has none. */
export type Content = string | Finding;

/** By row and column, with holes where cells are empty. */
type Contents = (Content[] | undefined)[];

interface SheetOptions {
  contentOf: (cell: CellObject) => Content;
  rateHeader: RateHeader;
}

const textsOf = (row: Content[] | undefined, width: number): string[] =>
  row ? Array.from({ length: width }, (_, at) => (typeof row[at] === "string" ? row[at] : "")) : [];

/** The size that a sheet states is not used, since formatting alone can make it 16,000 columns wide. */
function contentsOf(sheet: WorkSheet, { contentOf }: SheetOptions): Contents {
  const contents: Contents = [];
  for (const [row, cells] of Object.entries(sheet["!data"] ?? [])) {
    for (const [column, cell] of Object.entries(cells ?? [])) {
      const content = cell ? contentOf(cell) : "";
      if (content !== "") (contents[Number(row)] ??= [])[Number(column)] = content;
    }
  }
  return contents;
}

/**
 * A merged cell speaks for each of its rows, but only in its first column, so that a title stays one cell.
 * The header is not repeated: the row below it may hold units.
 */
function fillMergesDown(contents: Contents, merges: Range[], headerRow: number): void {
  const filledTo = new Map<number, number>();
  for (const { s: start, e: end } of merges.toSorted((a, b) => a.s.r - b.s.r)) {
    const content = contents[start.r]?.[start.c];
    const overlaps = start.r <= (filledTo.get(start.c) ?? -1);
    if (content === undefined || overlaps || start.r === headerRow) continue;
    for (const row of contents.slice(start.r + 1, end.r + 1)) if (row) row[start.c] = content;
    filledTo.set(start.c, end.r);
  }
}

function headerRowOf(contents: Contents, rateHeader: RateHeader): number {
  const ratings = Array.from(contents.slice(0, HEADER_SEARCH_ROWS), (row) =>
    row ? rateHeader([textsOf(row, row.length)]) : 0,
  );
  return ratings.indexOf(Math.max(Number.MIN_VALUE, ...ratings));
}

export function readSheet(sheet: WorkSheet, options: SheetOptions): Grid {
  const contents = contentsOf(sheet, options);
  const filled = contents.filter((row) => row !== undefined);
  const width = filled.reduce((widest, row) => Math.max(widest, row.length), 0);
  if (contents.length > MAX_ROWS) throw new UnreadableFileError(REFUSALS.manyRows);
  if (filled.length * width > MAX_CELLS) throw new UnreadableFileError(manyCells(MAX_CELLS));

  const merges = sheet["!merges"]?.filter(({ s: start, e: end }) => end.r > start.r) ?? [];
  if (merges.length > 0) fillMergesDown(contents, merges, headerRowOf(contents, options.rateHeader));
  const faults: CellFault[] = [];
  for (const [index, row = []] of contents.entries()) {
    for (const [column, content] of row.entries())
      if (typeof content === "object") faults.push({ ...content, row: index + 1, column });
  }
  return { rows: Array.from(contents, (row) => textsOf(row, width)), firstRow: 1, faults };
}
