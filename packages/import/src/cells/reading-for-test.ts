import { BadCell } from "./cell.ts";
import type { CellReader } from "./cell.ts";

export const REFUSED = "refused";

/** What a reader makes of a cell in a column of feet, with the codes of its warnings. */
export function reading(
  read: CellReader,
  text: string,
): { values: object; codes: string[] } | typeof REFUSED {
  const codes: string[] = [];
  try {
    const values = read(text, {
      name: null,
      unit: "ft",
      countsHalfMonths: false,
      warn: (code) => codes.push(code),
    });
    return { values, codes };
  } catch (error) {
    if (error instanceof BadCell) return REFUSED;
    throw error;
  }
}
