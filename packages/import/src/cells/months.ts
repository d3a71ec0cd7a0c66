import { wordKey } from "./words.ts";

const MONTH_NAMES = [
  "jan, january, Januar, Jänner, Jän, I",
  "feb, february, Februar, Feber, Febr, II",
  "mar, march, März, Mrz, III",
  "apr, april, IV",
  "may, Mai, V",
  "jun, june, Juni, VI",
  "jul, july, Juli, VII",
  "aug, august, VIII",
  "sep, sept, september, IX",
  "oct, october, Okt, Oktober, X",
  "nov, november, XI",
  "dec, december, Dez, Dezember, XII",
];
const MONTHS = new Map(
  MONTH_NAMES.flatMap((names, index) => names.split(",").map((name) => [wordKey(name), index + 1] as const)),
);

/** 1 is January. */
export function monthOf(word: string): number | undefined {
  return MONTHS.get(wordKey(word));
}

const DAY = String.raw`(?<![\d.,/])([12]\d|3[01]|0?[1-9])(?:st|nd|rd|th|\.)?(?![\d\p{L}])`;
const NAME = `(?<!\\p{L})(${MONTH_NAMES.flatMap((names) => names.split(", ").slice(0, -1)).join("|")})(?!\\p{L})\\.?`;
const TO = " ?(?:-|to|bis) ?";
const pattern = (source: string): RegExp => new RegExp(source, "giu");

const NUMERIC_DATE = /(?<![\d.])([12]\d|3[01]|0?[1-9])\.(1[0-2]|0?[1-9])\.(?!\d)/g;
// A hyphen joins no day to its month: "3-Apr" is what a spreadsheet makes of "3-4".
const DAYS_FIRST = pattern(`(?:(?<!\\p{L}\\.? )${DAY}${TO})?${DAY} (?:of )?${NAME}`);
const MONTH_FIRST = pattern(`${NAME} ${DAY}(?:${TO}${DAY})?`);

const WITH_YEAR = pattern(`${NAME} (?:19|20)\\d\\d(?!\\d)`);

const half = (day: string): string => (Number(day) <= 15 ? "early" : "late");

/** Writes "15 April", "April 1-20" and "1.5." as early or late in their month, and drops a year. */
export function withoutDays(text: string): string {
  if (!/\d/.test(text)) return text;
  return text
    .replace(WITH_YEAR, "$1")
    .replace(
      NUMERIC_DATE,
      (_, day: string, month: string) => ` ${half(day)} ${MONTH_NAMES[Number(month) - 1]?.slice(0, 3)} `,
    )
    .replace(
      DAYS_FIRST,
      (_, first: string | undefined, day: string, month: string) =>
        `${first ? `${half(first)} to ` : ""}${half(day)} ${month}`,
    )
    .replace(
      MONTH_FIRST,
      (_, month: string, day: string, last: string | undefined) =>
        `${half(day)} ${last ? `to ${half(last)} ` : ""}${month}`,
    );
}
