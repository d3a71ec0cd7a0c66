import { sql } from "kysely";
import type { RawBuilder } from "kysely";
import { SHORTEST_STEM } from "./inflections.ts";
import type { Query, QueryWord } from "./query.ts";
import { correctionPattern, like } from "./ranking.ts";

type Sql = RawBuilder<unknown>;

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
function trigramCondition({ words, joined }: Query): Sql {
  const long = words.filter(isLong);
  if (long.length === 0) {
    const starts = sql.join(
      words.map(({ text }) => like([`% ${text}%`])),
      sql` and `,
    );
    return joined.length < SHORTEST_STEM ? starts : sql`(${starts} or ${like([`%${joined}%`])})`;
  }
  // The index intersects plain patterns in one scan, but needs a scan for each correction.
  const [cheapest] = long.toSorted((a, b) => scanCost(a) - scanCost(b));
  if (cheapest && cheapest.corrections.length > 0) {
    return like([`%${stemOf(cheapest)}%`, ...cheapest.corrections.map(correctionPattern)]);
  }
  const plain = long.filter(({ corrections }) => corrections.length === 0);
  return sql.join(
    plain.map((word) => like([`%${stemOf(word)}%`])),
    sql` and `,
  );
}

/** SQL for the rows of `plant_names` that are worth ranking, among those in `scope`. */
export function candidateNames(query: Query, { scope, limit }: { scope: Sql; limit: number }): Sql {
  const byTrigrams = sql`select * from plant_names where ${trigramCondition(query)} and ${scope}`;
  const { joined, words } = query;
  if (words.length > 1 || joined.length >= SHORTEST_STEM) return byTrigrams;

  // One or two letters start a word in a good part of all names. Those that they start outright rank
  // first and come out of an index shortest first; the others are only read if these are too few.
  const letters = sql.lit(joined.match(/./gu)?.length ?? 0);
  const startsName = sql`left(joined, ${letters}) = ${sql.lit(joined)} and not is_use and not is_cultivar`;
  return sql`
    (select * from plant_names where ${startsName} and ${scope} order by size, plant_id limit ${sql.lit(limit)})
    union all
    (${byTrigrams} and not (${startsName}) order by is_use, size, plant_id limit ${sql.lit(limit)})
    limit ${sql.lit(limit)}`;
}
