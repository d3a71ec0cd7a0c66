import type { PlantField } from "@hortulus/shared";
import { headerWords, meaningOf } from "./headers.ts";
import type { Cells, Table } from "./table.ts";

/** Fields whose value is a whole range. Of a size, only the upper end counts. */
const RANGE_FIELDS = [
  "hardinessZone",
  "soilPh",
  "sowingOutdoors",
  "harvestTime",
] as const satisfies PlantField[];

const LOWER_END = /^(?:min|minimum|from|start|begin|von|ab|beginn)$/i;
const UPPER_END = /^(?:max|maximum|to|end|until|bis|ende)$/i;

export interface RangeEnd {
  field: (typeof RANGE_FIELDS)[number];
  isUpper: boolean;
}

/** What a header such as "Min zone" or "Ernte bis" is one end of. */
export function rangeEndOf(header: string): RangeEnd | undefined {
  const words = headerWords(header);
  const [end, other] = words.filter((word) => LOWER_END.test(word) || UPPER_END.test(word));
  // "When to sow" has no end in it.
  if (end === undefined || other !== undefined || /\bto\s+\p{L}/iu.test(header)) return undefined;
  const role = meaningOf(words.filter((word) => word !== end).join(" "))?.role;
  const field = RANGE_FIELDS.find((known) => known === role);
  return field && { field, isUpper: UPPER_END.test(end) };
}

/** A column of lower ends, joined with the table's column of upper ends if it has one that the user did not map. */
export function takeRange(table: Table, index: number, isMapped: (header: string) => boolean): Cells {
  const lower = table.takeAt(index);
  const own = rangeEndOf(lower.header);
  if (!own || own.isUpper) return lower;
  const upperIndex = table.headers
    .map((header) => (isMapped(header) ? undefined : rangeEndOf(header)))
    .findIndex((end) => end?.isUpper && end.field === own.field);
  if (upperIndex === -1) return lower;
  const upper = table.takeAt(upperIndex);
  return {
    header: lower.header,
    text: (row) => lower.text(row) && [lower.text(row), upper.text(row)].filter(Boolean).join(" - "),
  };
}
