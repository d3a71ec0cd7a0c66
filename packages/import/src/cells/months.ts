import { HALF_MONTHS_PER_YEAR, halfMonthsIn } from "@hortulus/shared";
import { BadCell, quote } from "./cell.ts";
import { vocabulary, wordKey } from "./words.ts";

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

const WORDS = vocabulary({
  early: "beginning, start, Anfang, Anf",
  mid: "middle, Mitte",
  late: "end, Ende",
  to: "till, until, through, thru, bis",
  filler: "of, the, from, in, and, or, von, ab, im, und, oder",
});

/** The half-month that a time starts in, and the one it ends in. */
interface Time {
  from: number;
  to: number;
  isMid?: boolean;
}

function timeIn(month: number, part: string | undefined): Time {
  const [early, late] = [2 * month - 1, 2 * month];
  return { from: part === "late" ? late : early, to: part === "early" ? early : late, isMid: part === "mid" };
}

/** Half-months, from month names or numbers, in lists and ranges. */
export function readHalfMonths(text: string, countsHalfMonths: boolean): number[] {
  if (/^(?:all year(?: round)?|year[- ]round|ganzjährig)$/i.test(text))
    return halfMonthsIn({ from: 1, to: HALF_MONTHS_PER_YEAR });
  const refuse = (): never => {
    throw new BadCell(`${quote(text)} is not a time of year like "Apr-May" or "Mitte März bis Juni".`);
  };
  // Lists in brackets are how the published sources write half-months.
  const inHalves = countsHalfMonths || /^[[{]/.test(text);
  const spans: Time[] = [];
  let part: string | undefined;
  let isRange = false;
  for (const [token] of text.matchAll(/\p{L}[\p{L}\p{M}]*|\d+|[-–—]/gu)) {
    const [word] = /[-–—]/.test(token) ? ["to"] : (WORDS.get(wordKey(token)) ?? []);
    // The hyphen of "mid-March" makes no range.
    if (word === "to") isRange ||= part === undefined;
    else if (word !== undefined && word !== "filler") part ??= word;
    if (word !== undefined) continue;

    const number = monthOf(token) ?? Number(token);
    const isHalf = inHalves && /\d/.test(token);
    if (!(number >= 1 && number <= (isHalf ? HALF_MONTHS_PER_YEAR : 12))) refuse();
    const time = isHalf ? { from: number, to: number } : timeIn(number, part);
    const start = isRange ? (spans.pop() ?? refuse()) : undefined;
    // A span from the middle of a month takes its late half, and one up to the middle its early half.
    spans.push(
      start ? { from: start.isMid ? start.to : start.from, to: time.isMid ? time.from : time.to } : time,
    );
    [part, isRange] = [undefined, false];
  }
  const mixesDaysAndMonths = /\d/.test(text) && text.match(/\p{L}{3,}/gu)?.some(monthOf);
  if (spans.length === 0 || isRange || part !== undefined || mixesDaysAndMonths) refuse();
  return [...new Set(spans.flatMap(halfMonthsIn))];
}
