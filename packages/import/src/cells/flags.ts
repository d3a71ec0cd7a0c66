import type { Cell } from "./cell.ts";
import { anyWord, DENIALS, readLeading, tidy } from "./clauses.ts";
import { middlingTolerance } from "./messages.ts";
import { findFlag, readFlag } from "./words.ts";

const DENIED = new RegExp(`^(?:(?:${DENIALS})[- ]|non|in|un)`, "iu");

/** Also takes the column's own quality for an answer: "edible" is yes, and "not edible" no. */
function answerBy(quality: RegExp): (text: string) => boolean | undefined {
  return (text) =>
    findFlag(text) ??
    (quality.test(text) ? true : quality.test(text.replace(DENIED, "")) ? false : undefined);
}

const findEdible = answerBy(/^(?:edible|e(?:ss|ß)bar|genießbar)$/i);

export const readEdible = (text: string, cell: Cell): boolean => readFlag(text, cell, findEdible);

const findTolerant = answerBy(
  /^(?:(?:drought|wind|trockenheits?)[- ]?)?(?:tolerant|resist[ae]nt|verträglich|fest)$/i,
);
const HIGH = /^(?:(?:very|sehr) )?(?:high|good|excellent|hoch|gut)$/i;
const LOW = /^(?:(?:very|sehr) )?(?:low|poor|none|sensitive|gering|niedrig|schlecht|keine|empfindlich)$/i;
const MIDDLE = anyWord("medium|moderate|moderately|average|some|somewhat|fair|mittel|mäßig|bedingt");

const findTolerance = (text: string): boolean | undefined =>
  HIGH.test(text) ? true : LOW.test(text) ? false : findTolerant(text);

/** Yes or no, or a degree. A middle one is neither, and gives no value. */
export function readTolerance(text: string, cell: Cell): boolean | undefined {
  if (!MIDDLE.test(text) || readLeading(tidy(text), findTolerance))
    return readFlag(text, cell, findTolerance);
  cell.warn("between-yes-and-no", middlingTolerance(text));
  return undefined;
}
