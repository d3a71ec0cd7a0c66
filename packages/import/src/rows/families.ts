import { raiseFirst } from "@hortulus/shared";
import type { KnownNames } from "../names/known-names.ts";
import type { PlantRecord } from "../plant-file.ts";
import type { Finding } from "../wording.ts";
import { say } from "./messages.ts";

/** The catalogue outweighs one row, but not two that agree. */
const CATALOGUE_VOTES = 1.5;

/** Zamiaceae is one letter from Lamiaceae, but it is named after a genus. */
function mistypedFor(
  family: string,
  genera: readonly (string | null)[],
  { latin }: KnownNames,
): string | undefined {
  const stem = family.replace(/aceae$/, "");
  const isNamedAfterGenus =
    genera.some((genus) => genus?.startsWith(stem)) ||
    ["a", "us", "um"].some((ending) => latin.isGenus(stem + ending));
  return latin.has(family) || isNamedAfterGenus ? undefined : latin.generaNear(family).map(raiseFirst)[0];
}

/**
 * Leaves each genus the one family that most of its rows give, and takes the others out of their rows.
 * With `known`, the catalogue has a say too, unless a row is about the genus itself.
 */
export function voteOnFamilies(
  records: readonly PlantRecord[],
  known: KnownNames | undefined,
  drop: (record: PlantRecord, finding: Finding) => void,
): void {
  const byGenus = Map.groupBy(
    records.filter(({ values }) => values.family),
    ({ name }) => name.genus,
  );
  const typos = new Map<string, string | undefined>();
  for (const [genus, rows] of byGenus) {
    if (genus === null) continue;
    const votes = new Map<string, number>();
    const held = rows.some(({ name }) => name.rank === "genus")
      ? undefined
      : known?.latin.plant(genus)?.family;
    for (const {
      values: { family },
    } of rows) {
      if (!family) continue;
      if (known && !typos.has(family)) typos.set(family, mistypedFor(family, [...byGenus.keys()], known));
      if (!typos.get(family)) votes.set(family, (votes.get(family) ?? 0) + 1);
    }
    if (held) votes.set(held, (votes.get(held) ?? 0) + CATALOGUE_VOTES);
    const [winner] = [...votes].sort(([, a], [, b]) => b - a).map(([family]) => family);
    for (const record of rows) {
      const { family, ...values } = record.values;
      if (!family || family === winner) continue;
      record.values = values;
      drop(
        record,
        winner ? say.outvoted(genus, winner, family) : say.mistypedFamily(family, typos.get(family) ?? ""),
      );
    }
  }
}
