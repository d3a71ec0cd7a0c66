import { SOIL_PHS } from "@hortulus/shared";
import type { SoilPh } from "@hortulus/shared";
import { BadCell, quote } from "./cell.ts";
import type { Cell } from "./cell.ts";

/** Digits with a decimal point or comma, perhaps in groups of three. */
export const NUMBER = String.raw`\d+(?:[.,]\d+|[\u00a0\u202f ]\d{3}(?!\d))*|(?<!\p{L})[.,]\d+`;

/** Writes exponents, fractions and wide digits as plain decimals. */
export function inPlainDigits(text: string): string {
  return text
    .replace(/[０-９．]/g, (wide) => wide.normalize("NFKC"))
    .replace(/(?<![\d.,])\d+(?:[.,]\d+)?e[+-]?\d\d?(?!\d)/gi, (number) =>
      Number(number.replace(",", ".")).toFixed(8),
    )
    .replace(/[¼½¾]/g, (sign) => ` ${sign.normalize("NFKD").replace("⁄", "/")}`)
    .replace(
      /(?:(\d+) +)?(?<![\d.,])([1-7])\/([2-48])(?![\d/])/g,
      (all, whole: string | undefined, top: string, bottom: string) =>
        top < bottom ? (Number(whole ?? 0) + Number(top) / Number(bottom)).toFixed(4) : all,
    );
}

const ONE_GROUP = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** "1.200" is 1200 where thousands are grouped, and else 1.2. */
export function readNumber(text: string, { groupsThousands }: { groupsThousands: boolean }): number {
  const digits = text.replace(/\s/g, "");
  const isAllGroups =
    /^\d{1,3}([.,])\d{3}(?:\1\d{3})+$/.test(digits) || (groupsThousands && ONE_GROUP.test(digits));
  if (isAllGroups) return Number(digits.replace(/[.,]/g, ""));
  return Number(digits.replace(/[.,](?=\d{3}[.,])/g, "").replace(",", "."));
}

function numbersIn(text: string): number[] {
  return [...inPlainDigits(text).matchAll(new RegExp(NUMBER, "gu"))].map(([digits]) =>
    readNumber(digits, { groupsThousands: false }),
  );
}

/** Grams. A range gives its maximum. */
export function readWeight(text: string, cell: Cell): number {
  const grams =
    Math.max(...numbersIn(text)) * (/\dkg|\bkg/i.test(text) ? 1000 : /\dmg|\bmg/i.test(text) ? 0.001 : 1);
  if (!(grams > 0) || /^-|\b(?:oz|lbs?|seeds|korn)\b|\d{4}-\d\d-\d\d/i.test(text)) {
    throw new BadCell(`${quote(text)} is not a weight in grams.`);
  }
  if (ONE_GROUP.test(text.replace(/\s*g$/, "")))
    cell.warn("ambiguous-number", `${quote(text)} was read as ${grams} g, not as thousands.`);
  return Number(grams.toPrecision(12));
}

export function readWholeNumber(text: string, { min, max }: { min: number; max: number }): number {
  const digits = /^(?:zone\s*)?(-?\d+)(?:[.,]0+)?$/i.exec(text)?.[1];
  const value = digits === "00" ? -1 : Number(digits);
  if (!(value >= min && value <= max))
    throw new BadCell(`${quote(text)} is not a whole number from ${min} to ${max}.`);
  return value;
}

/** The pH at which each class after "very acid" starts, after the USDA's soil survey classes. */
const PH_STARTS = [5.1, 6.6, 7.4, 8.5];

export function readPhRange(text: string): SoilPh[] {
  // "7/8" is two values, not a fraction.
  const values = numbersIn(text.replaceAll("/", "-"));
  if (!values.every((value) => value >= 2 && value <= 12))
    throw new BadCell(`${quote(text)} is not a soil pH.`);
  const classes = values.map((value) => PH_STARTS.filter((start) => value >= start).length);
  return SOIL_PHS.slice(Math.min(...classes), Math.max(...classes) + 1);
}
