import type { PlantRecord } from "@hortulus/import";
import { MAX_PER_PAGE, parsePlantName } from "@hortulus/shared";
import type { SearchHit } from "@hortulus/shared";
import type { EntityManager } from "@mikro-orm/sql";
import { parseQuery } from "../search/query.ts";
import { searchPlants } from "../search/search-plants.ts";
import type { ReportProblem } from "./problems.ts";

const MAX_CANDIDATES = 8;

interface Candidates {
  /** Plants that bear this very name. */
  named: string[];
  /** What a search for it finds. */
  near: string[];
}

/** A cultivar is also found by its parent's name, but is not meant by it. */
function bearsName({ match, rank }: SearchHit): boolean {
  const isThroughParent = rank === "cultivar" && match?.text.endsWith("'");
  return (
    match?.tier === "whole name" &&
    match.field !== "edibleUsesEn" &&
    match.field !== "functions" &&
    !isThroughParent
  );
}

const commonNamesOf = ({ values }: PlantRecord): string[] => [
  ...(values.commonNameEn ?? []),
  ...(values.commonNameDe ?? []),
];

function explain(typed: string, { named, near }: Candidates): string {
  const listed = (names: string[]): string => names.slice(0, MAX_CANDIDATES).join(", ");
  const advice = "Add its Latin name to the row.";
  if (named.length > 1) return `"${typed}" may be ${listed(named)}. ${advice}`;
  return `No plant in the catalogue is called "${typed}". ${near.length > 0 ? `Nearest: ${listed(near)}. ` : ""}${advice}`;
}

/** A column of cultivars also holds species, as in "Hollyhock, Alcea rugosa". */
function withCultivar(latin: string, cultivar: string | undefined): string {
  if (cultivar === undefined) return latin;
  const [genus, epithet = ""] = cultivar.split(" ");
  return latin.startsWith(`${genus} `) && /^\p{Ll}/u.test(epithet) ? cultivar : `${latin} '${cultivar}'`;
}

/** Gives a Latin name to the rows that have only a common one. Where it cannot, it says why. */
export async function nameByCommonNames(
  em: EntityManager,
  records: PlantRecord[],
  report: ReportProblem,
): Promise<PlantRecord[]> {
  if (records.every(({ name }) => name !== null)) return records;
  // The file's other rows count too, or a second import would match what the first could not.
  const stated = records.flatMap((record) =>
    commonNamesOf(record).map((text) => ({ text, name: record.name })),
  );
  const inFile = Map.groupBy(stated, ({ text }) => parseQuery(text).joined);

  async function candidatesFor(query: string): Promise<Candidates> {
    const { results } = await searchPlants(em, {
      query,
      language: "en",
      filter: {},
      page: 1,
      perPage: MAX_PER_PAGE,
    });
    const beside = (inFile.get(parseQuery(query).joined) ?? []).flatMap(({ name }) => name?.uniqueName ?? []);
    const named = new Set([...results.filter(bearsName).map(({ uniqueName }) => uniqueName), ...beside]);
    return { named: [...named], near: results.map(({ uniqueName }) => uniqueName) };
  }

  async function match(record: PlantRecord): Promise<PlantRecord> {
    const [typed = ""] = commonNamesOf(record);
    const field = record.values.commonNameEn ? "commonNameEn" : "commonNameDe";
    const candidates = await candidatesFor(typed);
    const [only, other] = candidates.named;
    if (only === undefined || other !== undefined) {
      const code = only ? "ambiguous-common-name" : "unknown-common-name";
      report(record, { field, code, severity: "error", message: explain(typed, candidates) });
      return record;
    }
    const parsed = parsePlantName(withCultivar(only, record.cultivar));
    if (!parsed.ok) {
      report(record, { field, code: "bad-name", severity: "error", message: parsed.error.message });
    } else if (
      record.cultivar &&
      parsed.name.rank === "cultivar" &&
      !candidates.near.includes(parsed.name.uniqueName)
    ) {
      // "Juniper" names one species in the catalogue, and a whole genus in a nursery.
      const message = `"${record.cultivar}" was taken for a cultivar of ${only}, and inherits from it, also what is edible. If it is of another species, add its Latin name to the row.`;
      report(record, { field, code: "guessed-species", severity: "warning", message });
    }
    // The name only pointed at the plant. "Tomatoes" is not to become what it is called.
    const values = { ...record.values, [field]: record.values[field]?.slice(1) };
    return { ...record, values, name: parsed.ok ? parsed.name : null };
  }

  const matched: PlantRecord[] = [];
  for (const record of records) matched.push(record.name === null ? await match(record) : record);
  return matched;
}
