import type { MatchTier } from "@hortulus/shared";
import { sql } from "kysely";
import type { RawBuilder } from "kysely";
import { fold } from "./fold.ts";
import { SHORTEST_STEM } from "./inflections.ts";
import type { Correction, Query, QueryWord } from "./query.ts";

// A name's rank is the sum of its step and the costs that apply. The lowest comes first.
const STEPS = {
  wholeName: 0,
  wholeNameInOtherForm: 2,
  wholeWords: 4,
  nameStart: 6,
  wordStarts: 8,
  insideWord: 10,
};
const CULTIVAR_COST = 1;
const TYPO_COST = 100;
const USE_COST = 10_000;

export function tierOf(rank: number): MatchTier {
  const step = rank % USE_COST;
  if (step >= TYPO_COST) return "typo";
  if (step >= STEPS.insideWord) return "inside a word";
  if (step >= STEPS.nameStart) return "word starts";
  return step >= STEPS.wholeWords ? "whole words" : "whole name";
}

type Sql = RawBuilder<unknown>;

const all = (conditions: Sql[]): Sql => sql`(${sql.join(conditions, sql` and `)})`;

export function like(patterns: string[]): Sql {
  const [only] = patterns;
  return patterns.length === 1
    ? sql`searchable like ${sql.lit(only)}`
    : sql`searchable like any (${textArray(patterns)})`;
}

function textArray(texts: string[]): Sql {
  return sql`${sql.lit(`{${texts.map((text) => `"${text}"`).join(",")}}`)}::text[]`;
}

export const correctionPattern = ({ text, isWholeWord }: Correction): string =>
  isWholeWord ? `% ${text} %` : `% ${text}%`;

function wholeWordPatterns({ text, inflections, corrections }: QueryWord): string[] {
  const corrected = corrections.filter(({ isWholeWord }) => isWholeWord).map((correction) => correction.text);
  return [text, ...inflections, ...corrected].map((form) => `% ${form} %`);
}

function wordStartPatterns({ text, inflections, corrections }: QueryWord): string[] {
  return [`% ${text}%`, ...inflections.map((form) => `% ${form} %`), ...corrections.map(correctionPattern)];
}

/** One or two letters are inside too many words to mean anything there. */
function loosestPatterns({ text, inflections }: QueryWord): string[] {
  return [
    text.length < SHORTEST_STEM ? `% ${text}%` : `%${text}%`,
    ...inflections.map((form) => `%${form} %`),
  ];
}

/** The whole query with its last word in another form. The plural finds "chives" from "chive". */
function joinedForms({ words, joined }: Query): string[] {
  const head = words
    .slice(0, -1)
    .map(({ spelt }) => spelt)
    .join("");
  const last = words.at(-1);
  const corrected = (last?.corrections ?? [])
    .filter(({ isWholeWord }) => isWholeWord)
    .map(({ text }) => text);
  const forms = [...(last?.inflections ?? []), ...corrected].map((form) => fold(head + form));
  return joined.length < SHORTEST_STEM ? forms : [...forms, `${joined}s`];
}

function stepOf(query: Query): Sql {
  const { words, joined } = query;
  const each = (patterns: (word: QueryWord) => string[]): Sql =>
    all(words.map((word) => like(patterns(word))));
  const inOrder = `${words.map(({ text }) => ` ${text}%`).join("")}`;
  const loosest = each((word) => [...loosestPatterns(word), ...word.corrections.map(correctionPattern)]);
  const forms = textArray(joinedForms(query));
  // A cultivar's fancy name is full of short words: "tom" is not yet a wish for lettuce 'Tom Thumb'.
  const wholeWords = joined.length < SHORTEST_STEM ? sql`false` : sql`not is_cultivar`;
  const steps: [Sql, number][] = [
    [sql`${sql.lit(joined)} in (joined, parent_joined)`, STEPS.wholeName],
    [
      sql`joined = any (${forms}) or parent_joined = any (${forms})
        or word_count = ${sql.lit(words.length)} and ${each(wholeWordPatterns)}`,
      STEPS.wholeNameInOtherForm,
    ],
    [sql`${wholeWords} and (${each(wholeWordPatterns)} or ${like([`% ${joined} %`])})`, STEPS.wholeWords],
    [sql`${like([inOrder])} or starts_with(joined, ${sql.lit(joined)})`, STEPS.nameStart],
    [sql`${each(wordStartPatterns)} or ${like([`% ${joined}%`])}`, STEPS.wordStarts],
    [joined.length < SHORTEST_STEM ? loosest : sql`${loosest} or ${like([`%${joined}%`])}`, STEPS.insideWord],
  ];
  return sql`case ${sql.join(
    steps.map(([test, step]) => sql`when ${test} then ${sql.lit(step)}`),
    sql` `,
  )} end`;
}

function typoCostOf(word: QueryWord): Sql[] {
  if (word.corrections.length === 0) return [];
  const withOne = word.corrections.filter(({ typos }) => typos === 1).map(correctionPattern);
  const withTwo = word.corrections.filter(({ typos }) => typos === 2).map(correctionPattern);
  return [
    sql`case when ${like(loosestPatterns(word))} then 0
      when ${like(withOne)} then ${sql.lit(TYPO_COST)}
      when ${like(withTwo)} then ${sql.lit(2 * TYPO_COST)} else 0 end`,
  ];
}

/** SQL for the rank of a row of `plant_names`. Null if the name does not match. */
export function rankOf(query: Query): Sql {
  const costs = [
    sql`is_cultivar::integer * ${sql.lit(CULTIVAR_COST)}`,
    sql`is_use::integer * ${sql.lit(USE_COST)}`,
    ...query.words.flatMap(typoCostOf),
  ];
  return sql.join([stepOf(query), ...costs], sql` + `);
}
