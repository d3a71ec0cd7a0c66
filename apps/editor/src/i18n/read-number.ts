import type { Language } from "@hortulus/shared";
import { convert, UNITS } from "./units.ts";
import type { Locale, Measure, Unit } from "./units.ts";

const DECIMAL_MARKS: Record<Language, string> = { en: ".", de: "," };
const FRACTIONS: Record<string, string> = {
  "½": "1/2",
  "¼": "1/4",
  "¾": "3/4",
  "⅓": "1/3",
  "⅔": "2/3",
  "⅛": "1/8",
  "⅜": "3/8",
  "⅝": "5/8",
  "⅞": "7/8",
};

/**
 * Either mark may be the decimal one: "7,5" is 7.5 in any language. Only before three digits does the page's
 * language decide, so "2,000" is 2000 in English and "2.000" in German.
 */
function readDecimal(text: string, language: Language): number {
  const [, whole = "", group = "", mark, decimals = ""] =
    /^([1-9]\d{0,2}([., ])\d{3}(?:\2\d{3})*)(?:([.,])(\d+))?$/.exec(text) ?? [];
  const isGrouped = mark
    ? mark !== group
    : group !== DECIMAL_MARKS[language] || whole.split(group).length > 2;
  if (whole && isGrouped) return Number(`${whole.replaceAll(group, "")}.${decimals}`);
  return /^(?:\d+[.,]?\d*|[.,]\d+)$/.test(text) ? Number(text.replace(",", ".")) : Number.NaN;
}

function readAmount(text: string, language: Language): number {
  const [, whole = "0", above, below] = /^(?:(\d+)[ -])?(\d+)\/(\d+)$/.exec(text) ?? [];
  return above ? Number(whole) + Number(above) / Number(below) : readDecimal(text, language);
}

/** What a bare number means after each unit, and what it stays below: "4 ft 6", "1 m 20". */
const REMAINDERS: Partial<Record<Unit, [unit: Unit, below: number]>> = {
  ft: ["in", 12],
  m: ["cm", 100],
  lb: ["oz", 16],
};

function tidied(text: string): string {
  return text
    .toLowerCase()
    .replace(/[½¼¾⅓⅔⅛⅜⅝⅞]/g, (fraction) => ` ${FRACTIONS[fraction]}`)
    .replace(/[′’‘´`]/g, "'")
    .replace(/[″”“„]/g, '"')
    .replace(/[−–]/g, "-")
    .replace(/⁄/g, "/")
    .replace(/(?<=\/(?:m|yd))\^?2$/, "²")
    .replace(/\s+/g, " ")
    .trim();
}

/** An amount, and the unit after it if there is one. */
const PART = /([\d.,](?:[\d.,/ -]*[\d.,])?) ?(?:([^\d.,-]+)\.?)?[ ,-]*/gy;

/** What was typed, in the measure's stored unit and not yet rounded. Null unless every character of it is understood. */
export function readNumber(typed: string, measure: Measure, { language, units }: Locale): number | null {
  const [, sign, text = ""] = /^([+-]?) ?(.*)$/s.exec(tidied(typed)) ?? [];
  const parts = [...text.matchAll(PART)];
  if (text === "" || parts.map(([part]) => part).join("") !== text) return null;
  const possible = (Object.keys(UNITS) as Unit[]).filter(
    (unit) => UNITS[unit].of === UNITS[measure.stored].of,
  );

  let total = 0;
  let previous: Unit | undefined;
  for (const [, digits = "", word] of parts) {
    const amount = readAmount(digits, language);
    const [remainder, below = 0] = REMAINDERS[previous ?? ""] ?? [];
    const bare = previous === undefined ? measure[units] : amount < below ? remainder : undefined;
    const unit = word ? possible.find((each) => UNITS[each].typed.test(word.trim())) : bare;
    if (unit === undefined || (previous !== undefined && UNITS[unit].size >= UNITS[previous].size))
      return null;
    total += convert(amount, unit, measure.stored);
    previous = unit;
  }
  return Number.isFinite(total) ? (sign === "-" ? -total : total) + 0 : null;
}
