import { MAX_SEED_AMOUNT } from "@hortulus/shared";
import type { SeedValues } from "@hortulus/shared";
import { inPlainDigits, NUMBER, readNumber } from "./numbers.ts";

type SeedUnit = SeedValues["unit"];

const GRAMS_IN: [RegExp, number][] = [
  [/^(?:g|gr|gm|gramm?e?s?)$/i, 1],
  [/^kg$/i, 1000],
  [/^mg$/i, 0.001],
  [/^(?:oz|ounces?)$/i, 28.35],
  [/^(?:lbs?|pounds?)$/i, 453.6],
];
const COUNTED = /^(?:seeds?|sds|samen|korn|körner|kornzahl|k|stück|stk|pcs)$/i;

const lettersIn = (text: string): string[] => text.match(/\p{L}+/gu) ?? [];

/** The unit that a header or a cell names, if bare numbers can be in it. */
export function seedUnitIn(text: string): SeedUnit | undefined {
  const words = lettersIn(text);
  if (words.some((word) => GRAMS_IN.some(([unit, grams]) => grams === 1 && unit.test(word)))) return "grams";
  return words.some((word) => COUNTED.test(word)) &&
    !words.some((word) => /^(?:oz|kg|mg|lbs?|weight|packets?)$/i.test(word))
    ? "seeds"
    : undefined;
}

const AMOUNT = new RegExp(String.raw`^(?:ca\.?|approx\.?|about|etwa|~)?\s*(${NUMBER})\s*(\p{L}*)\.?$`, "iu");

/** Undefined unless the text is one number whose unit is known. Packets are none: their size is not said. */
export function readAmount(
  text: string,
  columnUnit: SeedUnit | undefined,
): Pick<SeedValues, "amount" | "unit"> | undefined {
  const [, digits, word = ""] = AMOUNT.exec(inPlainDigits(text).trim()) ?? [];
  const [, grams] = GRAMS_IN.find(([unit]) => unit.test(word)) ?? [];
  const unit = grams ? "grams" : COUNTED.test(word) ? "seeds" : word === "" ? columnUnit : undefined;
  if (digits === undefined || unit === undefined) return undefined;
  const amount = Number(
    (readNumber(digits, { groupsThousands: unit === "seeds" }) * (grams ?? 1)).toPrecision(15),
  );
  return amount <= MAX_SEED_AMOUNT ? { amount, unit } : undefined;
}

/** The one year that a cell names, alone or in a date. */
export function readYear(text: string): number | undefined {
  const [only, other] = text.match(/(?<!\d)(?:19|20|21)\d\d(?!\d)/g) ?? [];
  const isLastYear = /\b(?:by|before|until|exp\w*|bis|mhd|haltbar)\b/i.test(text);
  return only && !other && !isLastYear ? Number(only) : undefined;
}
