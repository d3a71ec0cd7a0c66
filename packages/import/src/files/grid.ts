/** Cells as a spreadsheet would show them, with the empty rows kept so that row numbers are right. */
export interface Grid {
  sheet?: string;
  rows: string[][];
  /** The number of `rows[0]`. 0 where the header is not part of the file. */
  firstRow: number;
}
