// Each is far above any real list, and keeps a damaged or hostile file from filling the memory.
export const MAX_UNPACKED_BYTES = 300 * 2 ** 20;
export const MAX_CELL_LENGTH = 250_000;
export const MAX_JSON_DEPTH = 20;
export const MAX_ROWS = 500_000;
export const MAX_COLUMNS = 1000;
/** Titles and notes above a header are seldom more. */
export const HEADER_SEARCH_ROWS = 50;
/** Of a workbook or JSON file, where a few bytes can stand for many cells. */
export const MAX_CELLS = 20_000_000;
/** Filled ones, each of which takes some hundred bytes while it is read. */
export const MAX_ODS_CELLS = 5_000_000;

export const megabytes = (bytes: number): string => `${bytes / 2 ** 20} MB`;
