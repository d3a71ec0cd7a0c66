import { HALF_MONTHS_PER_YEAR, halfMonthsIn } from "@hortulus/shared";
import type { HalfMonthSpan } from "@hortulus/shared";
import { BadCell } from "./cell.ts";
import type { Cell } from "./cell.ts";
import {
  anyWord,
  LONGEST_CELL,
  NEGATION,
  readLeading,
  splitOutsideBrackets,
  splitRemarks,
  tidy,
  unwrapped,
  wordsIn,
} from "./clauses.ts";
import * as say from "./messages.ts";
import { monthOf } from "./months.ts";
import { findTimes } from "./time-spans.ts";
import type { Span, Times } from "./time-spans.ts";

type Activity = "sowing" | "harvest";

const INDOORS = anyWord(
  String.raw`indoors?|inside|under ?(?:cover|glass)|greenhouse|polytunnel|propagator|windowsill|cold frame|heated|pots?|trays?|modules?|
  drinnen|innen|haus|unter glas|gewächshaus|frühbeet|fensterbank|vorkultur|voranzucht|anzucht|vorziehen`,
);
const OUTDOORS = anyWord(
  "(?:im |ins )?freiland|outdoors?|outside|direct(?:ly)?|draußen|direkt(?:saat)?",
  "g",
);
const VERBS = { sowing: anyWord("sow|aussaat"), harvest: anyWord("harvest|ernte") };
const DURATION = anyWord("days?|weeks?|wks?|months?|years?|tagen?|wochen?|monaten?|jahren?");
// "Early or mid May" is one clause.
const CLAUSE_END = /[,|]| \/ (?!mid|late|mitte|ende)|(?<!early|mid|anfang|mitte) (?:or|oder|then|dann) /gi;

// In half-months. An open end lies three months away, or for a harvest at the end of the growing season if that is further.
const LEAST_SPAN = 6;
const GROWING_SEASON = { from: 9, to: 20 };

function closed({ from, to }: Span, activity: Activity): HalfMonthSpan {
  if (from !== undefined && to !== undefined) return { from, to };
  const toEdge = from === undefined ? (to ?? 0) - GROWING_SEASON.from : GROWING_SEASON.to - from;
  const steps = Math.max(LEAST_SPAN - 1, activity === "harvest" ? toEdge : 0);
  const start = from ?? (to ?? 0) - steps + HALF_MONTHS_PER_YEAR;
  const inYear = (halfMonth: number): number => ((halfMonth - 1) % HALF_MONTHS_PER_YEAR) + 1;
  return { from: inYear(start), to: inYear(start + steps) };
}

const isOutdoors = (clause: string): boolean => clause.search(OUTDOORS) !== -1;

const namesMonth = (text: string): boolean => wordsIn(text).some((word) => word.length > 2 && monthOf(word));

/** In "May (indoors from March)" only the remark is about sowing under cover. */
function hasOwnIndoorTime(clause: string): boolean {
  const { main, remarks } = splitRemarks(clause);
  return !INDOORS.test(main) && remarks.every((remark) => !INDOORS.test(remark) || namesMonth(remark));
}

/** Which clauses of a sentence are about sowing under cover. A place after a time reaches back, one before it forward. */
function underCover(clauses: string[]): boolean[] {
  const placed = clauses.map((clause) => INDOORS.test(clause) || isOutdoors(clause));
  const leads = (clause: string): boolean =>
    !wordsIn(clause.split(INDOORS)[0] ?? "").some((word) => findTimes(word, false));
  return clauses.map((clause, index) => {
    if (placed[index]) return INDOORS.test(clause) && !hasOwnIndoorTime(clause);
    const before = clauses.findLast((_, other) => other < index && placed[other]) ?? "";
    const after = clauses.find((_, other) => other > index && placed[other]) ?? "";
    return (INDOORS.test(before) && leads(before)) || (INDOORS.test(after) && !leads(after));
  });
}

/** Half-months, from months, dates and seasons, in lists and ranges. */
export function readSeason(text: string, cell: Cell, activity: Activity): number[] {
  if (text.length > LONGEST_CELL) throw new BadCell(say.notATime(text));
  const found: Times[] = [];
  const dropped: string[] = [];
  let [hasNumbers, hasIndoors] = [false, false];
  for (const sentence of splitOutsideBrackets(unwrapped(tidy(text)), /;|(?<!:)\n/g)) {
    const clauses = splitOutsideBrackets(sentence, CLAUSE_END);
    const isCovered = activity === "sowing" ? underCover(clauses) : [];
    for (const [index, clause] of clauses.entries()) {
      const bare = clause
        .replace(OUTDOORS, "")
        .replace(VERBS[activity], "")
        .replace(/^[\s:]+|\s+$/g, "");
      const times = isCovered[index]
        ? undefined
        : readLeading(bare, (start) => findTimes(start, cell.countsHalfMonths));
      if (times) found.push(times.value);
      dropped.push(...(times?.remarks ?? (bare === "" ? [] : [clause])));
      hasNumbers ||= times !== undefined && /^\P{L}*\d/u.test(bare) && !namesMonth(splitRemarks(bare).main);
      hasIndoors ||= isCovered[index] === true;
    }
  }
  // The rest may show that the numbers count something else, or take some of the months back.
  const isUndone = dropped.some(
    (rest) =>
      (hasNumbers && (DURATION.test(rest) || /^\P{L}+$|frost/iu.test(rest))) ||
      (NEGATION.test(rest) && namesMonth(rest)),
  );
  if (found.length === 0 || isUndone)
    throw new BadCell((hasIndoors && !isUndone ? say.sownIndoors : say.notATime)(text));

  const spans = found.flatMap((times) => times.spans);
  const halfMonths = [...new Set(spans.flatMap((span) => halfMonthsIn(closed(span, activity))))];
  if (dropped.length > 0) cell.warn("read-in-part", say.readInPart(text, say.months(halfMonths), dropped));
  if (spans.some(({ from, to }) => from === undefined || to === undefined))
    cell.warn("open-end", say.openEnd(text, say.months(halfMonths)));
  else if (found.some(({ hasSeason }) => hasSeason))
    cell.warn("season-as-months", say.seasonAsMonths(text, say.months(halfMonths)));
  return halfMonths;
}
