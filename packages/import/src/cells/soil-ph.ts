import { SOIL_PHS } from "@hortulus/shared";
import type { SoilPh } from "@hortulus/shared";
import { BadCell } from "./cell.ts";
import type { Cell } from "./cell.ts";
import { readChoices } from "./choices.ts";
import { readLeading, splitRemarks, tidy, unwrapped } from "./clauses.ts";
import { notAPh, openEnd, readInPart } from "./messages.ts";
import { numbersIn } from "./numbers.ts";
import { PH } from "./site-words.ts";

/** The pH at which each class after "very acid" starts, after the USDA's soil survey classes. */
const PH_STARTS = [5.1, 6.6, 7.4, 8.5];

// An open end reaches ordinary acid or alkaline soil, and goes further only from a bound that is near the extreme.
const ORDINARY = { lowest: 5.1, highest: 8.4 };
const LEAST_REACH = 0.5;

/** Less than any step that a cell gives, so that "< 6.6" stops short of neutral. */
const JUST = 0.01;

const FIGURE = String.raw`\d\d?(?:[.,]\d+)?`;
const FIGURES = new RegExp(String.raw`^${FIGURE}(?: ?(?:[-/,;|~]|to|bis|and|und|or|oder) ?${FIGURE})*$`, "i");
const NOISE =
  /\bph(?:-wert)?(?!\p{L})[:=]?|\b(?:ca|approx|about|around|etwa|um|between|zwischen|von)\b\.?|^[~≈]/giu;
const BELOW =
  /^(?:<=?|≤|below|under|less than|up to|max\.?|unter|bis(?: zu)?) ?| (?:(?:or|and) (?:less|lower|below))$/i;
const ABOVE =
  /^(?:>=?|≥|above|over|(?:more|greater) than|at least|min\.?|über|ab) ?|(?: ?\+| (?:or|and) (?:more|higher|above|up))$/i;

interface PhRange {
  classes: SoilPh[];
  isOpen: boolean;
}

function findRange(text: string): PhRange | undefined {
  const plain = text.replace(NOISE, " ").replace(/ +/g, " ").trim();
  const [isBelow, isAbove] = [BELOW.test(plain), ABOVE.test(plain)];
  const figures = plain.replace(isBelow ? BELOW : ABOVE, "");
  if (!FIGURES.test(figures)) return undefined;
  // "7/8" is two values, not a fraction, and so is "6.0,7.0".
  const values = numbersIn(figures.replace(/\/|(?<=\.\d+),/g, "-"));
  if (!values.every((value) => value >= 2 && value <= 12)) return undefined;
  let [low, high] = [Math.min(...values), Math.max(...values)];
  if (isBelow) [low, high] = [Math.min(low - LEAST_REACH, ORDINARY.lowest), high - JUST];
  else if (isAbove) high = Math.max(high + LEAST_REACH, ORDINARY.highest);
  const classOf = (value: number): number => PH_STARTS.filter((start) => value >= start).length;
  return { classes: SOIL_PHS.slice(classOf(low), classOf(high) + 1), isOpen: isBelow || isAbove };
}

/** Whether a remark only says the value again: "Acidic (pH<6.8)", "6.0-6.5 (slightly acid)". */
function repeats(remark: string, kept: SoilPh[]): boolean {
  const range = findRange(remark);
  const isKept = (value: SoilPh): boolean => kept.includes(value);
  if (range) return range.isOpen ? range.classes.some(isKept) : range.classes.every(isKept);
  const { values, strangers } = PH.find(remark);
  return strangers.length === 0 && values.length > 0 && values.every(isKept);
}

/** From figures, a bound or words. */
export function readPh(text: string, cell: Cell): SoilPh[] {
  if (!/\d/.test(text)) return readChoices(text, cell, PH);
  const plain = tidy(text);
  const range = readLeading(plain, findRange);
  const { main, remarks } = splitRemarks(unwrapped(plain));
  const words = PH.find(main);
  const kept = range?.value.classes ?? SOIL_PHS.filter((value) => words.values.includes(value));
  if (kept.length === 0) throw new BadCell(notAPh(text));
  const dropped = (range?.remarks ?? [...words.strangers, ...remarks]).filter(
    (remark) => !repeats(remark, kept),
  );
  if (dropped.length > 0) cell.warn("read-in-part", readInPart(text, PH.describe(kept), dropped));
  if (range?.value.isOpen) cell.warn("open-end", openEnd(text, PH.describe(kept)));
  return kept;
}
