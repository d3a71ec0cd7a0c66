import type { Finding } from "../wording.ts";

/** A cell that holds no value, though it should. It is empty in `rows`. */
export interface CellFault extends Finding {
  /** As a spreadsheet shows it. */
  row: number;
  /** The index in its row. */
  column: number;
}

/** Cells as a spreadsheet would show them, with the empty rows kept so that row numbers are right. */
export interface Grid {
  sheet?: string;
  rows: string[][];
  /** The number of `rows[0]`. 0 where the header is not part of the file. */
  firstRow: number;
  faults?: CellFault[];
  /** A hidden sheet is read only when it is asked for by name. */
  isHidden?: boolean;
}

/** How well the best of these rows would do as a header. */
export type RateHeader = (rows: string[][]) => number;
