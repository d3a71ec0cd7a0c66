import type { LengthUnit, PlantName, PlantValues } from "@hortulus/shared";
import type { Wording } from "../wording.ts";

/** What a reader may know of the cell that it reads. */
export interface Cell {
  /** The row's plant, if it has a Latin name. */
  name: PlantName | null;
  /** For a size that gives none itself. */
  unit: LengthUnit | undefined;
  /** Whether bare numbers count half-months, as in the native format, and not months. */
  countsHalfMonths: boolean;
  warn(code: string, wording: Wording): void;
}

/** Gets a trimmed cell that is not empty. Throws `BadCell` if it cannot use any of it. */
export type CellReader = (text: string, cell: Cell) => Partial<PlantValues>;

export class BadCell extends Error {
  readonly code: string;
  readonly wording: Wording;

  constructor(wording: Wording, code = "bad-value") {
    super(wording.en);
    this.wording = wording;
    this.code = code;
  }
}

export function quote(text: string): string {
  const line = text.replace(/\s+/g, " ");
  return `"${line.length > 60 ? `${line.slice(0, 60).toWellFormed()}…` : line}"`;
}
