import { SHORTEST_STEM } from "@hortulus/shared";
import { correctionPattern, like, literal } from "./patterns.ts";
import type { Query, QueryWord } from "./query.ts";

/** What a word and all its inflections start with. */
function stemOf({ text, inflections }: QueryWord): string {
  let stem = text;
  while (!inflections.every((form) => form.startsWith(stem))) stem = stem.slice(0, -1);
  return stem;
}

const isLong = ({ text }: QueryWord): boolean => text.length >= SHORTEST_STEM;

/** A rough price for the index scans of a word's forms: each letter makes a form rarer. */
function scanCost(word: QueryWord): number {
  const forms = [stemOf(word), ...word.corrections.map(({ text }) => text)];
  return forms.reduce((sum, form) => sum + 1 + 3 ** (6 - form.length), 0);
}

/** A condition for the trigram index that every matching name meets. The ranking decides the rest. */
function trigramCondition({ words, joined }: Query): string {
  const [cheapest, ...others] = words.filter(isLong).sort((a, b) => scanCost(a) - scanCost(b));
  if (cheapest === undefined) {
    const starts = words.map(({ text }) => like([`% ${text}%`])).join(" and ");
    return joined.length < SHORTEST_STEM ? starts : `(${starts} or ${like([`%${joined}%`])})`;
  }
  // The index intersects plain patterns in one scan, but needs a scan for each correction.
  const scanned = [cheapest, ...others.filter(({ corrections }) => corrections.length === 0)];
  return scanned
    .map((word) => like([`%${stemOf(word)}%`, ...word.corrections.map(correctionPattern)]))
    .join(" and ");
}

/** SQL for the rows of `plant_names` that are worth ranking, among those in `scope`. */
export function candidateNames(query: Query, { scope, limit }: { scope: string; limit: number }): string {
  const byTrigrams = `select * from plant_names where ${trigramCondition(query)} and ${scope}`;
  const { joined, words } = query;
  if (words.length > 1 || joined.length >= SHORTEST_STEM) return byTrigrams;

  // One or two letters start a word in a good part of all names. Those that they start outright rank
  // first and come out of an index shortest first; the others are only read if these are too few.
  const letters = joined.match(/./gu)?.length;
  const startsName = `left(joined, ${letters}) = ${literal(joined)} and not is_use and not is_cultivar`;
  return `
    (select * from plant_names where ${startsName} and ${scope} order by size, plant_id limit ${limit})
    union all
    (${byTrigrams} and not (${startsName}) order by is_use, size, plant_id limit ${limit})
    limit ${limit}`;
}
