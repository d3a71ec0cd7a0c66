import type { PlantField } from "@hortulus/shared";
import { headerWords, meaningOf } from "./meaning.ts";

const RANGE_FIELDS = [
  "height",
  "spread",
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
  if (end === undefined || other !== undefined || /\bto\s+\p{L}{3}/iu.test(header)) return undefined;
  const meaning = meaningOf(words.filter((word) => word !== end).join(" "));
  const field = RANGE_FIELDS.find((known) => known === meaning?.role && !meaning.isLoose);
  return field && { field, isUpper: UPPER_END.test(end) };
}
