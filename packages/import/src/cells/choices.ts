import type { Wording } from "../wording.ts";
import { BadCell } from "./cell.ts";
import type { Cell } from "./cell.ts";
import { listed, notOneOf, notUnderstood, onlyNegated, readInPart } from "./messages.ts";
import { findPhrases } from "./phrases.ts";
import type { Found } from "./phrases.ts";
import { remembered } from "./remembered.ts";
import { vocabulary, wordKey } from "./words.ts";
import type { Vocabulary } from "./words.ts";

/** An enum, as people word it. */
export interface Choices<Value> {
  all: readonly Value[];
  known: Vocabulary<Value>;
  find(text: string): Found<Value>;
  describe(values: readonly Value[]): Wording;
}

/** As in `Lexicon`, with commas between the wordings. */
interface Grammar {
  isOrdered?: boolean;
  vague?: string;
  topics?: string;
  asides?: string;
  rivals?: string;
}

const keysIn = (wordings = ""): Set<string> => new Set(wordings.split(",").map(wordKey).filter(Boolean));

/** From each value, in order, with its other wordings. The first German one names it in messages. */
export function choices<Value extends string>(
  wordings: Record<Value, [en: string, de: string]>,
  grammar: Grammar = {},
): Choices<Value> {
  const all = Object.keys(wordings) as Value[];
  const known = vocabulary(
    Object.fromEntries(all.map((value) => [value, wordings[value].join(",")])) as Record<Value, string>,
  );
  const lexicon = {
    known,
    order: grammar.isOrdered ? all : [],
    vague: keysIn(grammar.vague),
    topics: keysIn(grammar.topics),
    asides: keysIn(grammar.asides),
    rivals: keysIn(grammar.rivals),
  };
  return {
    all,
    known,
    find: remembered((text) => findPhrases(text, lexicon)),
    describe: (values) =>
      listed(values.map((value) => ({ en: value, de: wordings[value][1].split(",")[0] || value }))),
  };
}

/** The values that a cell names, in their order. `keep` narrows them before a warning states them. */
export function readChoices<Value>(
  text: string,
  cell: Cell,
  from: Choices<Value>,
  keep = (values: Value[]): Value[] => values,
): Value[] {
  const { values, strangers, negated } = from.find(text);
  if (values.length === 0)
    throw new BadCell((negated.length > 0 ? onlyNegated : notUnderstood)(text, from.describe(from.all)));
  const kept = keep(from.all.filter((value) => values.includes(value)));
  if (strangers.length > 0) cell.warn("read-in-part", readInPart(text, from.describe(kept), strangers));
  return kept;
}

export function readOneChoice<Value>(text: string, cell: Cell, from: Choices<Value>): Value | undefined {
  if (from.find(text).values.length > 1) throw new BadCell(notOneOf(text, from.describe(from.all)));
  return readChoices(text, cell, from)[0];
}
