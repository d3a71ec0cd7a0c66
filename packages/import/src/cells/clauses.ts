/** With one kind of hyphen and of space, and composed letters. */
export function tidy(text: string): string {
  return text
    .normalize("NFC")
    .replace(/[\u00ad\u200b]/g, "")
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/[^\S\n]+/g, " ")
    .replace(/\b(?:anything|everything|all) but\b/gi, "not")
    .trim();
}

/** Matches whole words in any case. Unlike `\b`, it knows that "ü" is a letter. */
export function anyWord(pattern: string, flags = ""): RegExp {
  return new RegExp(
    `(?<![\\p{L}\\p{N}])(?:${pattern.replace(/\s*\n\s*/g, "")})(?![\\p{L}\\p{N}])`,
    `iu${flags}`,
  );
}

export const wordsIn = (text: string): string[] => text.toLowerCase().match(/\p{L}+(?:['’]t)?|\d+/gu) ?? [];

/** Words that deny whatever they stand with. */
export const DENIALS = String.raw`no|non|not|none|never|neither|nor|without|cannot|\p{L}+n['’]t|nein|nicht|nie|niemals|kein\p{L}{0,2}|ohne|weder`;

/** Those, and the words that speak against a site or a time. */
export const NEGATION = anyWord(
  String.raw`${DENIALS}|avoid\p{L}*|except|dislikes?|hates?|resents?|intolerant|unsuitable|fatal|kills?|
  außer|(?:ver)?meide[nt]|ungeeignet`,
);

/** Words that start a condition or a circumstance: "2 m in ten years", "Mai, wenn es warm ist". */
export const CONDITION = anyWord(
  `in|on|at|as|for|with|without|under|after|before|if|when|once|where|unless|depending|during|but|
  im|am|als|für|mit|ohne|unter|nach|vor|bei|wenn|sobald|je|aber`,
);

/** The text of a list or a value that stands in brackets as a whole. */
export function unwrapped(text: string): string {
  return /^[[({]([^()[\]{}]*)[\])}]$/.exec(text)?.[1]?.trim() ?? text;
}

export const IN_BRACKETS = /\(([^()]*)\)|\[([^[\]]*)\]/g;

/** A text without what stands in its brackets, and that. */
export function splitRemarks(text: string): { main: string; remarks: string[] } {
  const remarks: string[] = [];
  const main = text.replace(IN_BRACKETS, (remark) => {
    remarks.push(remark.slice(1, -1).trim());
    return " ";
  });
  return { main: main.replace(/ +/g, " ").trim(), remarks: remarks.filter(Boolean) };
}

/** Splits at separators that stand outside brackets. */
export function splitOutsideBrackets(text: string, separator: RegExp): string[] {
  const masked = text.replace(IN_BRACKETS, (remark) => "#".repeat(remark.length));
  const parts: string[] = [];
  let start = 0;
  for (const { index, 0: found } of masked.matchAll(separator)) {
    parts.push(text.slice(start, index));
    start = index + found.length;
  }
  return [...parts, text.slice(start)].map((part) => part.trim()).filter(Boolean);
}

// A dash before a digit makes a range, and a comma or full stop without a space a decimal.
const REMARK_START = new RegExp(String.raw`[;\n*]|[,.:] | / | - (?=\p{L})| (?=${CONDITION.source})`, "giu");

// In characters. What is longer is prose.
export const LONGEST_CELL = 500;
const LONGEST_VALUE = 120;

export interface Leading<Value> {
  value: Value;
  /** What was not read. */
  remarks: string[];
}

/** The longest start of a cell that `parse` takes, where the rest is set off as a remark. */
export function readLeading<Value>(
  text: string,
  parse: (start: string) => Value | undefined,
): Leading<Value> | undefined {
  const { main, remarks } = splitRemarks(unwrapped(text));
  const cuts = [...main.slice(0, LONGEST_VALUE).matchAll(REMARK_START)].map(({ index }) => index);
  if (main.length <= LONGEST_VALUE) cuts.push(main.length);
  for (const cut of cuts.reverse()) {
    const value = parse(main.slice(0, cut).trim());
    if (value === undefined) continue;
    const rest = main.slice(cut).replace(/^[\s,.;:/-]+/, "");
    return { value, remarks: rest === "" ? remarks : [rest, ...remarks] };
  }
  return undefined;
}
