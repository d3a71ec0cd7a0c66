import { anyWord, NEGATION } from "./clauses.ts";
import { wordKey } from "./words.ts";
import type { Vocabulary } from "./words.ts";

/** The words that a field's cells are made of. All sets hold word keys. */
export interface Lexicon<Value> {
  known: Vocabulary<Value>;
  /** The values in order, if "a to c" includes b. */
  order?: readonly Value[];
  /** Known wordings that may as well grade something else: "light", "medium". */
  vague?: ReadonlySet<string>;
  /** Names for the field itself, which say nothing: "soil". */
  topics?: ReadonlySet<string>;
  /** Qualities that the field does not hold, and that leave the values beside them true: "humus-rich". */
  asides?: ReadonlySet<string>;
  /** Asides that a vague word beside them may be grading: "dry, medium, wet". */
  rivals?: ReadonlySet<string>;
}

export interface Token<Value> {
  kind: "value" | "range" | "joiner" | "negation" | "filler" | "topic" | "aside" | "rival" | "stranger";
  text: string;
  values: readonly Value[];
  isVague: boolean;
}

const RANGE = /^(?:-|to|through|thru|bis)$/i;
const JOINER = /^(?:[/&+]|and|or|with|und|oder|bzw|sowie|mit)$/i;

/** Harmless before a value, but not after one: "shade from direct sun". */
const PREPOSITION = /^(?:in|on|of|by|from|im|auf|von|durch)$/i;

/** Hedges, degrees and the verbs of liking, none of which changes a value. */
const FILLER = anyWord(
  `a|an|the|is|it|be|does|do|can|will|also|best|well|only|too|very|extremely|fairly|quite|rather|slightly|
  moderately|evenly|consistently|constantly|always|usually|generally|mostly|often|ideally|preferably|prefers?|preferred|likes?|
  loves?|loving|needs?|requires?|requirements?|tolerates?|tolerated|grows?|thrives?|keep|
  auch|nur|zu|sehr|extrem|eher|etwas|gleichmäßig|stets|immer|meist|gerne?|bevorzugt|mag|braucht|verträgt|halten`,
);

/** In words and hyphens. */
const LONGEST_PHRASE = 6;

/** As it stands, or without the ending of a German adjective. */
function keysOf(phrase: string): string[] {
  const stem = phrase.replace(/(?<=ig|isch|os|reich|sam|cht|ken|nass|schwer|ocker)e[mnrs]?$/i, "");
  return stem === phrase ? [wordKey(phrase)] : [wordKey(phrase), wordKey(stem)];
}

function phraseToken<Value>(text: string, lexicon: Lexicon<Value>): Token<Value> | undefined {
  for (const key of keysOf(text)) {
    const kind = (["topic", "rival", "aside"] as const).find((other) => lexicon[`${other}s`]?.has(key));
    if (kind) return { kind, text, values: [], isVague: false };
    const values = lexicon.known.get(key);
    if (values) return { kind: "value", text, values, isVague: lexicon.vague?.has(key) ?? false };
  }
  return undefined;
}

function kindOf(word: string, followsValue: boolean): Token<never>["kind"] {
  if (RANGE.test(word)) return "range";
  if (JOINER.test(word)) return "joiner";
  if (PREPOSITION.test(word)) return followsValue ? "stranger" : "filler";
  if (NEGATION.test(word)) return "negation";
  return FILLER.test(word) ? "filler" : word === "?" ? "aside" : "stranger";
}

const isWord = (piece: string | undefined): boolean => /^[\p{L}\d]/u.test(piece ?? "");

/** A slash parts two values ("heavy/clay"), unless it stands inside a wording ("partial sun/shade"). */
function canBePhrase(pieces: string[]): boolean {
  return (
    isWord(pieces[0]) &&
    isWord(pieces.at(-1)) &&
    pieces.every((piece, index) => isWord(piece) || piece === "-" || (piece === "/" && index > 1))
  );
}

/** In "full to part shade", the first value borrows the last word of the second. */
function completed<Value>(tokens: Token<Value>[], lexicon: Lexicon<Value>): Token<Value>[] {
  return tokens.map((token, index) => {
    const [link, next] = [tokens[index + 1], tokens[index + 2]];
    const isOpen = token.isVague || ["stranger", "topic", "filler"].includes(token.kind);
    if (!isOpen || (link?.kind !== "range" && link?.kind !== "joiner") || next?.kind !== "value")
      return token;
    const noun = / (\p{L}+)$/u.exec(next.text)?.[1];
    const whole = noun === undefined ? undefined : phraseToken(`${token.text} ${noun}`, lexicon);
    if (whole?.kind === "value") return whole;
    // A degree that starts a range, as in "fairly to very fast", is more than a filler.
    return token.kind === "filler" && link.text !== "-" ? { ...token, kind: "stranger" } : token;
  });
}

/** A clause as the longest wordings that the lexicon knows, and the words between them. */
export function tokenize<Value>(clause: string, lexicon: Lexicon<Value>): Token<Value>[] {
  const pieces = clause.match(/[\p{L}\d]+(?:['’]t)?|[-/&+?<>%✗✘❌]/gu) ?? [];
  const tokens: Token<Value>[] = [];
  for (let start = 0; start < pieces.length;) {
    const phrase = pieces.slice(start, start + LONGEST_PHRASE);
    let token: Token<Value> | undefined;
    for (; phrase.length > 0; phrase.pop()) {
      token = canBePhrase(phrase) ? phraseToken(phrase.join(" ").replaceAll(" - ", "-"), lexicon) : undefined;
      if (token) break;
    }
    const text = pieces[start] ?? "";
    tokens.push(
      token ?? {
        kind: kindOf(text, tokens.some(({ kind }) => kind === "value") && tokens.at(-1)?.kind !== "joiner"),
        text,
        values: [],
        isVague: false,
      },
    );
    start += Math.max(1, phrase.length);
  }
  return completed(tokens, lexicon);
}
