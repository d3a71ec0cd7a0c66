import type { WaterRequirement } from "@hortulus/shared";
import type { Cell } from "./cell.ts";
import { readChoices } from "./choices.ts";
import { wordsIn } from "./clauses.ts";
import { WATER, WATER_NEED } from "./site-words.ts";

const WETNESS_WORD = /^(?:dry|moist|wet|water|or|to|trocken|feucht|nass|wasser|oder|bis)$/;

export function readWater(text: string, cell: Cell): WaterRequirement[] {
  // Alone, "well drained" is the specification's name for dry. Beside "moist" it is not.
  if (/^well[- ]?drained$/i.test(text)) return ["dry"];
  // "Water" is a place to grow only in a list of such places. Elsewhere it is what is given: "low water".
  const listsPlaces = !text.includes(":") && wordsIn(text).every((word) => WETNESS_WORD.test(word));
  return readChoices(text, cell, listsPlaces ? WATER : WATER_NEED);
}
