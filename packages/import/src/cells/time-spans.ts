import { HALF_MONTHS_PER_YEAR } from "@hortulus/shared";
import { monthOf, withoutDays } from "./months.ts";
import { vocabulary, wordKey } from "./words.ts";

const WORDS = vocabulary({
  early: "beginning, start, Anfang, Anf, zeitiges, frühes",
  mid: "middle, Mitte",
  late: "end, Ende, spätes",
  to: "till, til, until, through, thru, into, bis",
  from: "starting, ab, von, vom",
  onwards: "onward, on, frost, frosts",
  and: "or, und, u, oder",
  filler: "of, the, in, first, about, approx, im, zum, ca, etwa, ersten",
});

/** The month that each season starts with. It lasts three. */
const SEASONS = new Map(
  Object.entries({
    "spring Frühling Frühjahr": 3,
    "summer Sommer": 6,
    "autumn fall Herbst": 9,
    winter: 12,
  }).flatMap(([names, month]) => names.split(" ").map((name) => [wordKey(name), month] as const)),
);
const SEASON_PART = /(?<!\p{L})(?:(früh|vor)|(hoch|mid)|spät)(?=sommer|summer|herbst|winter|frühling)/giu;
const ALL_YEAR = /^(?:all[- ]year(?:[- ](?:round|long))?|year[- ]round|ganzjährig|(?:das )?ganzes? jahr)$/i;

type Part = "early" | "mid" | "late";

/** The half-month that a time starts in, and the one it ends in. */
interface Time {
  from: number;
  to: number;
  isMid?: boolean;
}

/** One end may be open: "ab Juni". */
export interface Span {
  from?: number;
  to?: number;
}

export interface Times {
  spans: Span[];
  hasSeason: boolean;
}

function timeIn(month: number, part: Part | undefined): Time {
  const [early, late] = [2 * month - 1, 2 * month];
  return { from: part === "late" ? late : early, to: part === "early" ? early : late, isMid: part === "mid" };
}

function timeOf(token: string, part: Part | undefined, countsHalfMonths: boolean): Time | undefined {
  const season = SEASONS.get(wordKey(token));
  if (season !== undefined) {
    const month = (step: number): Time => timeIn(((season - 1 + step) % 12) + 1, undefined);
    return part ? month(["early", "mid", "late"].indexOf(part)) : { from: month(0).from, to: month(2).to };
  }
  // A small x is a tick, not October.
  const number = token === "x" ? 0 : (monthOf(token) ?? Number(token));
  const isHalf = countsHalfMonths && /\d/.test(token);
  if (!(number >= 1 && number <= (isHalf ? HALF_MONTHS_PER_YEAR : 12))) return undefined;
  return isHalf ? { from: number, to: number } : timeIn(number, part);
}

const SIGNS: Record<string, string> = {
  "-": "to",
  "/": "and",
  "&": "and",
  "+": "and",
  ".": "filler",
  ":": "filler",
};
const meaningOf = (token: string): string => SIGNS[token] ?? WORDS.get(wordKey(token))?.[0] ?? token;
const isPart = (word: string | undefined): word is Part =>
  word === "early" || word === "mid" || word === "late";

/** The words that matter, with the month of "early to mid June" given to both parts. */
function wordsOf(text: string): string[] {
  const tokens =
    withoutDays(text)
      .replace(SEASON_PART, (_, early?: string, mid?: string) => (early ? "early " : mid ? "mid " : "late "))
      .replace(/(?<=\d)\.0(?!\d)|['"]/g, "")
      .replace(/\+$/, " onwards")
      .match(/\p{L}+|\d+(?:\.\d+)?|\S/gu) ?? [];
  const words = tokens.map(meaningOf).filter((word) => word !== "filler");
  return words.flatMap((word, index) => {
    const [next, afterNext] = [words[index + 1], words[index + 2]];
    if (isPart(word) && (next === "to" || next === "and") && isPart(afterNext))
      return [word, words[index + 3] ?? ""];
    // The hyphen of "mid-March" makes no range.
    return word === "to" && isPart(words[index - 1]) && !isPart(next) ? [] : [word];
  });
}

/** Months, dates and seasons, alone or as ranges, with nothing beside them. */
export function findTimes(text: string, countsHalfMonths: boolean): Times | undefined {
  if (ALL_YEAR.test(text)) return { spans: [{ from: 1, to: HALF_MONTHS_PER_YEAR }], hasSeason: false };
  const words = wordsOf(text);
  const numbers = words.filter((word) => /\d/.test(word));
  const hasSeason = words.some((word) => SEASONS.has(wordKey(word)));
  // A number that is left beside a name is no month, and "5/1-6/1" may be dates in either order.
  if (
    numbers.length > 0 &&
    (hasSeason || words.some(monthOf) || /\.\d*[1-9]|\d\/\d.*-|-.*\d\/\d|^-/.test(text))
  )
    return undefined;
  const spans: Span[] = [];
  let last: Time | undefined;
  let part: Part | undefined;
  let link: string | undefined;
  for (const word of words) {
    if (isPart(word) && part === undefined) part = word;
    else if (word === "to" || word === "from") link = word;
    else if (word === "and") link = undefined;
    else if (word === "onwards" && last) {
      spans.push({ from: spans.pop()?.from });
      link = undefined;
    } else {
      const time = timeOf(word, part, countsHalfMonths);
      if (!time) return undefined;
      // A span from the middle of a month takes its late half, and one up to the middle its early half.
      const end = time.isMid ? time.from : time.to;
      const start = time.isMid ? time.to : time.from;
      const open = spans.at(-1);
      if (link === "to" && open) {
        // Only the first of a chain starts the span: "mid May-June-July".
        if (open === last && last.isMid) open.from = last.to;
        open.to = end;
      } else spans.push(link === "to" ? { to: end } : link === "from" ? { from: start } : time);
      [last, part, link] = [time, undefined, undefined];
    }
  }
  const isWhole = spans.length > 0 && part === undefined && link === undefined;
  return isWhole && spans.every(({ from, to }) => from ?? to) ? { spans, hasSeason } : undefined;
}
