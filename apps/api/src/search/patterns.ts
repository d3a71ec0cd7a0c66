import { SHORTEST_STEM } from "@hortulus/shared";
import type { Correction, QueryWord } from "./query.ts";

// The search's SQL is written as plain text: a builder's tree would take longer than the query itself.

/** The only way that a user's text gets into that SQL. It lets nothing through that could end a string. */
export function literal(text: string): string {
  if (/[^\p{L}\p{N} %]/u.test(text)) throw new TypeError(`"${text}" is not folded.`);
  return `'${text}'`;
}

export const textArray = (texts: string[]): string =>
  `array[${[...new Set(texts)].map(literal).join()}]::text[]`;

/** Whether a name matches any of the patterns. */
export function like(patterns: string[]): string {
  const [only = "", ...others] = patterns;
  return others.length === 0
    ? `searchable like ${literal(only)}`
    : `searchable like any (${textArray(patterns)})`;
}

export function correctionPattern({ text, isWholeWord }: Correction): string {
  return isWholeWord ? `% ${text} %` : `% ${text}%`;
}

export function wholeWordForms({ inflections, corrections }: QueryWord): string[] {
  return [...inflections, ...corrections.filter(({ isWholeWord }) => isWholeWord).map(({ text }) => text)];
}

export function wholeWordPatterns(word: QueryWord): string[] {
  return [word.text, ...wholeWordForms(word)].map((form) => `% ${form} %`);
}

export function wordStartPatterns({ text, inflections, corrections }: QueryWord): string[] {
  return [`% ${text}%`, ...inflections.map((form) => `% ${form} %`), ...corrections.map(correctionPattern)];
}

/** Anywhere in a name, without a typo. One or two letters are inside too many words to mean anything there. */
export function insidePatterns({ text, inflections }: QueryWord): string[] {
  return [
    text.length < SHORTEST_STEM ? `% ${text}%` : `%${text}%`,
    ...inflections.map((form) => `%${form} %`),
  ];
}
