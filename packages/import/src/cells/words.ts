import { BadCell, quote } from "./cell.ts";
import type { Cell } from "./cell.ts";

/** For comparing: letters and digits only, in lower case, with ä, ae and a alike. */
export function wordKey(text: string): string {
  return text
    .toLowerCase()
    .replaceAll("ß", "ss")
    .normalize("NFKD")
    .replace(/[^\p{L}\p{N}]/gu, "")
    .replace(/([aou])e/g, "$1");
}

const UNKNOWN_MARK =
  /^(?:[-–—?./]+|#?n\/?a|n\.a\.|nan|null|nil|\\n|none(?: listed| known)?\.?|not known|unknown|unbekannt|k\. ?a\.|tbd|\[\])$/i;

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

/** From the coarsest cut to the finest, since "partial sun/shade" and "self-fertile" are one item. */
const JOINERS = [/\s+(?:and|or|to|und|oder|bis|[-–&+])\s+/i, /\s*[/()]\s*/, /[-–]/];

export function findWords<Value>(
  text: string,
  known: Vocabulary<Value>,
): { values: Value[]; strangers: string[] } {
  const values = new Set<Value>();
  const strangers: string[] = [];
  function visit(item: string, depth: number): void {
    const found = known.get(wordKey(item));
    const joiner = JOINERS[depth];
    // "non-toxic" must not be cut down to "toxic".
    const isNegated = /^(?:no[nt]?|nicht|kein\w*|semi|halb)\b/i.test(item);
    if (found) for (const value of found) values.add(value);
    else if (joiner && !isNegated) for (const part of item.split(joiner)) visit(part, depth + 1);
    else if (wordKey(item) !== "") strangers.push(item);
  }
  for (const item of splitList(text)) visit(item, 0);
  return { values: [...values], strangers };
}

/** The values that a cell names, in the order of `all`. */
export function readWords<Value>(
  text: string,
  cell: Cell,
  { all, known }: { all: readonly Value[]; known: Vocabulary<Value> },
): Value[] {
  const { values, strangers } = findWords(text, known);
  const advice = `Use ${all.join(", ")}.`;
  if (values.length === 0) throw new BadCell(`${quote(text)} is not understood. ${advice}`);
  if (strangers.length > 0)
    cell.warn("unknown-word", `${quote(strangers.join(", "))} was left out. ${advice}`);
  return all.filter((value) => values.includes(value));
}

const FLAGS = vocabulary({
  true: "yes, y, t, x, ja, j, wahr, 1, 1.0, high, hoch",
  false: "no, n, f, nein, falsch, 0, 0.0",
});

export function findFlag(text: string): boolean | undefined {
  if (/^[✓✔☑✅+]\uFE0F?$/u.test(text)) return true;
  const [flag] = FLAGS.get(wordKey(text)) ?? [];
  return flag && flag === "true";
}

export function readFlag(text: string): boolean {
  const flag = findFlag(text);
  if (flag === undefined) throw new BadCell(`${quote(text)} is neither yes nor no.`);
  return flag;
}
