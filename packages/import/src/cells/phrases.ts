import { LONGEST_CELL, tidy } from "./clauses.ts";
import { tokenize } from "./tokens.ts";
import type { Lexicon, Token } from "./tokens.ts";
import { isUnknownMark, wordKey } from "./words.ts";

export interface Found<Value> {
  values: Value[];
  /** The words and clauses that gave no value. */
  strangers: string[];
  /** The values that the cell rules out. */
  negated: Value[];
}

interface Clause<Value> {
  text: string;
  tokens: Token<Value>[];
  /** False if it has an unknown word, or a negation nearby may reach it. */
  isClear: boolean;
}

const SENTENCE_END = /[;|\n!]|\.(?!\d)|\b(?:but|however|aber|jedoch|sondern)\b/i;
const CLAUSE_END = /[,:()[\]{}]/;

const has = <Value>(tokens: Token<Value>[], ...kinds: Token<Value>["kind"][]): boolean =>
  tokens.some(({ kind }) => kinds.includes(kind));

const namesSomething = <Value>(tokens: Token<Value>[]): boolean => has(tokens, "value", "aside", "rival");

/** The tokens before a negation, and those that it governs. */
function atNegation<Value>(tokens: Token<Value>[]): [Token<Value>[], Token<Value>[]] {
  const index = tokens.findIndex(({ kind }) => kind === "negation");
  return index === -1 ? [tokens, []] : [tokens.slice(0, index), tokens.slice(index)];
}

function clausesOf<Value>(sentence: string, lexicon: Lexicon<Value>): Clause<Value>[] {
  const clauses: Clause<Value>[] = [];
  let followsNegation = false;
  for (const part of sentence.split(CLAUSE_END)) {
    const text = part.replace(/^[\s'"]+|[\s'"]+$/g, "");
    if (text === "" || (text !== "?" && isUnknownMark(text))) continue;
    const tokens = tokenize(text, lexicon);
    const [before, denied] = atNegation(tokens);
    // "Wet, heavy soil is fatal" and "shade: no" deny what came before; "avoid wet, heavy soil" what follows.
    const looksBack =
      denied.length > 0 && !namesSomething(denied) && (namesSomething(before) || !has(tokens, "stranger"));
    if (looksBack) for (const earlier of clauses) earlier.isClear = false;
    const isDoubleNegation = has(denied.slice(1), "negation") && !/\b(?:nor|noch)\b/i.test(text);
    const isInReach = followsNegation && tokens[0]?.kind !== "negation";
    clauses.push({
      text,
      tokens,
      isClear: !has(tokens, "stranger") && !looksBack && !isDoubleNegation && !isInReach,
    });
    followsNegation ||= denied.length > 0;
  }
  return clauses;
}

function valuesOf<Value>(tokens: Token<Value>[], order: readonly Value[] = []): Value[] {
  const values: Value[] = [];
  let last: readonly Value[] = [];
  let isRange = false;
  for (const token of tokens) {
    if (token.kind === "range") isRange = true;
    else if (token.kind !== "value" && token.kind !== "filler" && token.kind !== "topic") isRange = false;
    if (token.kind !== "value") continue;
    const places = isRange ? [...last, ...token.values].map((value) => order.indexOf(value)) : [];
    values.push(...token.values, ...order.slice(Math.min(...places), Math.max(...places)));
    [last, isRange] = [token.values, false];
  }
  return values;
}

/** Turns the vague words that cannot be trusted into asides. */
function settled<Value>(tokens: Token<Value>[], isCellPlain: boolean): Token<Value>[] {
  const isOnTopic =
    !has(tokens, "rival") &&
    tokens.some(({ kind, isVague }) => kind === "topic" || (kind === "value" && !isVague));
  return tokens.map((token, index) => {
    if (!token.isVague) return token;
    const next = tokens[index + 1];
    // Neither "light clay" nor "leicht sauer" is sand.
    const gradesNext =
      next !== undefined &&
      namesSomething([next]) &&
      !next.isVague &&
      !token.values.some((value) => next.values.includes(value));
    return gradesNext || !(isCellPlain || isOnTopic) ? { ...token, kind: "aside", values: [] } : token;
  });
}

/** Reads a cell clause by clause. A clause with a word that is not known gives nothing. */
export function findPhrases<Value>(text: string, lexicon: Lexicon<Value>): Found<Value> {
  if (text.length > LONGEST_CELL) return { values: [], strangers: [text], negated: [] };
  const clauses = tidy(text)
    // "Shade (light)" is light shade.
    .replace(/(?<!\p{L})(\p{L}+) ?\((\p{L}+)\)/gu, (all, noun: string, grade: string) =>
      lexicon.known.has(wordKey(grade + noun)) ? `${grade} ${noun}` : all,
    )
    .split(SENTENCE_END)
    .flatMap((sentence) => clausesOf(sentence, lexicon));
  const isCellPlain =
    !lexicon.rivals?.size || clauses.every(({ tokens }) => !has(tokens, "stranger", "rival"));
  const [named, negated, strangers] = [new Set<Value>(), new Set<Value>(), [] as string[]];
  for (const clause of clauses) {
    const tokens = settled(clause.tokens, isCellPlain);
    const [stated, denied] = atNegation(tokens);
    if (!clause.isClear || !has(tokens, "value")) {
      strangers.push(clause.text);
      continue;
    }
    for (const value of valuesOf(stated, lexicon.order)) named.add(value);
    for (const value of valuesOf(denied, lexicon.order)) negated.add(value);
    strangers.push(...tokens.filter((token) => has([token], "aside", "rival")).map((token) => token.text));
  }
  return { values: [...named].filter((value) => !negated.has(value)), strangers, negated: [...negated] };
}
