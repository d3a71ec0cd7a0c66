import type { ImportProblem } from "@hortulus/shared";
import type { messages } from "./messages.ts";

type Place = Pick<ImportProblem, "file" | "sheet" | "row"> & { column?: string | null };

/** "Beds, row 4, Height". */
export function placeOf({ file, sheet, row, column }: Place, t: typeof messages.en): string {
  return [file, sheet, row !== null && t.row(row), column].filter(Boolean).join(", ");
}
