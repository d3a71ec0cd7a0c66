import { MAX_LENGTH_CM } from "@hortulus/shared";
import type { LengthUnit } from "@hortulus/shared";
import { BadCell, quote } from "./cell.ts";
import { NUMBER, readNumber, inPlainDigits } from "./numbers.ts";

const CENTIMETRES: Record<LengthUnit, number> = { mm: 0.1, cm: 1, m: 100, in: 2.54, ft: 30.48 };

const UNIT_WORDS: [LengthUnit, RegExp][] = [
  ["mm", /^(?:mm|millimet(?:er|re)[sn]?)$/],
  ["cm", /^(?:cms?|[cz]entimet(?:er|re)[sn]?)$/],
  ["m", /^(?:m|met(?:er|re)[sn]?)$/],
  ["in", /^(?:in|ins|inch|inches|zoll|["”″]|''|’’)$/],
  ["ft", /^(?:ft|feet|foot|fuß|fuss|['’′])$/],
];

export function unitOf(word: string): LengthUnit | undefined {
  return UNIT_WORDS.find(([, words]) => words.test(word.toLowerCase()))?.[0];
}

const TOKEN = new RegExp(`(${NUMBER})|(''|’’|["”″'’′]|\\p{L}+)|\\S`, "gu");
const FILLER =
  /^(?:to|bis|up|zu|ca|approx|about|etwa|circa|max|maximum|over|über|under|unter|or|oder|more|tall|high|wide|hoch|breit|[-–—~≈<>≤≥+().])$/i;

interface Measure {
  digits: string;
  unit?: LengthUnit;
  /** Whether it stands straight after the one before, as the inches in `5 ft 6 in` do. */
  continues: boolean;
}

function readMeasures(text: string): Measure[] {
  const measures: Measure[] = [];
  let continues = false;
  for (const [token, digits, word] of inPlainDigits(text).matchAll(TOKEN)) {
    const last = measures.at(-1);
    const unit = word === undefined ? undefined : unitOf(word);
    if (digits !== undefined && !(continues && last?.unit === undefined))
      measures.push({ digits, continues });
    else if (unit !== undefined && last && last.unit === undefined) last.unit = unit;
    else if (!FILLER.test(token)) return [];
    if (token !== ".") continues = digits !== undefined || unit !== undefined;
  }
  return /^[-–−]\s*\d[^-–]*$/.test(text) ? [] : measures;
}

/** Whole centimetres. A range gives its maximum. */
export function readLength(text: string, columnUnit: LengthUnit | undefined): number {
  const measures = readMeasures(text);
  if (measures.length === 0) throw new BadCell(`${quote(text)} is not a size like 50 cm, 0,5 m or 2-3 ft.`);
  const lengths: number[] = [];
  for (const [index, { digits, unit: own, continues }] of measures.entries()) {
    const before = measures[index - 1]?.unit;
    const smaller = continues ? (before === "ft" ? "in" : before === "m" ? "cm" : undefined) : undefined;
    const unit =
      own ?? smaller ?? measures.slice(index).find((later) => later.unit)?.unit ?? before ?? columnUnit;
    if (unit === undefined) {
      throw new BadCell(
        `${quote(text)} has no unit. Give --length-unit, or put the unit in the header.`,
        "no-unit",
      );
    }
    const length =
      readNumber(digits, { groupsThousands: unit === "cm" || unit === "mm" }) * CENTIMETRES[unit];
    lengths.push(unit === smaller ? length + (lengths.pop() ?? 0) : length);
  }
  const longest = Math.max(...lengths);
  if (!(longest > 0 && longest <= MAX_LENGTH_CM)) {
    throw new BadCell(`${quote(text)} comes to ${longest / 100} m, which no plant measures. Check its unit.`);
  }
  return Math.max(1, Math.round(longest));
}
