import { BadCell } from "./cell.ts";
import type { Cell } from "./cell.ts";
import { readLeading, tidy } from "./clauses.ts";
import { answer, notAFlag, readInPart } from "./messages.ts";

/** For comparing: letters and digits only, in lower case, with ä, ae and a alike. */
export function wordKey(text: string): string {
  // Most words need none of the slow steps.
  if (/^[a-z ]*$/i.test(text)) return text.toLowerCase().replace(/([aou]) *e| /g, "$1");
  return text
    .toLowerCase()
    .replaceAll("ß", "ss")
    .normalize("NFKD")
    .replace(/[^\p{L}\p{N}]/gu, "")
    .replace(/([aou])e/g, "$1");
}

const UNKNOWN_MARK =
  /^(?:[-\u2010-\u2015?./]+|#?n\/?a|n\.a|nan|null|nil|\\n|none(?: listed| known)?|not (?:known|specified|available|applicable)|no (?:data|info|information)|un(?:known|specified)|unbekannt|nicht bekannt|keine angaben?|k\. ?a|tbd|\[\])\.?$/i;

export function isUnknownMark(text: string): boolean {
  return UNKNOWN_MARK.test(text);
}

export type Vocabulary<Value> = ReadonlyMap<string, readonly Value[]>;

/** From each value and its other wordings, separated by commas. A wording may stand for several values. */
export function vocabulary<const Value extends string>(wordings: Record<Value, string>): Vocabulary<Value> {
  const pairs = (Object.entries(wordings) as [Value, string][]).flatMap(([value, others]) =>
    [...new Set([value, ...others.split(",")].map(wordKey))].filter(Boolean).map((key) => ({ key, value })),
  );
  return new Map(
    [...Map.groupBy(pairs, ({ key }) => key)].map(([key, alike]) => [key, alike.map(({ value }) => value)]),
  );
}

/** The items of a cell, also of a Python or JSON list. */
export function splitList(text: string): string[] {
  const inner = /^\[(.*)\]$/s.exec(text)?.[1]?.replace(/(?<=^|,)\s*['"]|['"]\s*(?=,|$)/g, "") ?? text;
  return inner
    .split(/[,;|\r\n\t]/)
    .map((item) => item.trim())
    .filter((item) => item !== "");
}

const YES = /^(?:true|yes|y|t|x|ja|j|wahr|1(?:[.,]0)?|[✓✔☑✅+]\uFE0F?)[.!]?$/iu;
const NO = /^(?:false|no|n|f|nein|falsch|0(?:[.,]0)?|[✗✘❌]\uFE0F?)[.!]?$/iu;

/** A plain yes or no, with nothing beside it. */
export function findFlag(text: string): boolean | undefined {
  const word = text.trim();
  return YES.test(word) ? true : NO.test(word) ? false : undefined;
}

/** Yes or no, as `find` tells them. A remark may follow, with a warning: "yes (cooked)". */
export function readFlag(text: string, cell: Cell, find = findFlag): boolean {
  const plain = find(text);
  if (plain !== undefined) return plain;
  const flag = readLeading(tidy(text), find);
  // "No" before a preposition starts a sentence, and a second answer takes the first back.
  const isDoubtful = /^no \p{L}/iu.test(text) || flag?.remarks.some((remark) => find(remark) === !flag.value);
  if (!flag || isDoubtful) throw new BadCell(notAFlag(text));
  if (flag.remarks.length > 0) cell.warn("read-in-part", readInPart(text, answer(flag.value), flag.remarks));
  return flag.value;
}
