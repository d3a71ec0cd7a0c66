import { MAX_CELL_LENGTH, MAX_COLUMNS, MAX_ROWS } from "../limits.ts";
import type { Wording } from "../wording.ts";

export const say = {
  tooManyRows: {
    en: `It has more than ${MAX_ROWS} rows. Split it into several files.`,
    de: `Sie hat mehr als ${MAX_ROWS} Zeilen. Teile sie in mehrere Dateien auf.`,
  },
  tooManyColumns: {
    en: `It has more than ${MAX_COLUMNS} columns.`,
    de: `Sie hat mehr als ${MAX_COLUMNS} Spalten.`,
  },
  longCell: (row: number): Wording => ({
    en: `Row ${row} has a cell of more than ${MAX_CELL_LENGTH} characters.`,
    de: `Zeile ${row} hat eine Zelle mit mehr als ${MAX_CELL_LENGTH} Zeichen.`,
  }),
};
