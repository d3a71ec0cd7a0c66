import type { PlantName } from "@hortulus/shared";
import { readCommonNames } from "../cells/names.ts";
import type { KnownNames } from "../names/known-names.ts";
import { checkForTwins } from "../names/twins.ts";
import { pacedMap } from "../paced.ts";
import type { PlantRecord } from "../plant-file.ts";
import type { Column, Layout } from "../tables/layout.ts";
import type { RowsContext } from "./context.ts";
import { decide, withChoice } from "./decide.ts";
import type { Identity } from "./identity.ts";
import { say } from "./messages.ts";
import { checkSizes, infer, readValues } from "./plant-values.ts";

/** What the name's cell said besides the plant, read like any other cell. */
function columnsInName(
  { header, reading: { tradeName, commonName } }: Identity,
  known: KnownNames,
): Column[] {
  const [language = /[äöüß]/.test(commonName ?? "") ? "de" : "en"] = commonName
    ? known.common.languagesOf(commonName)
    : [];
  const field = language === "de" ? "commonNameDe" : "commonNameEn";
  return [
    { header: header ?? "", text: () => tradeName ?? "", read: (text) => ({ alternateName: text }) },
    {
      header: header ?? "",
      text: () => commonName ?? "",
      read: (text, cell) => ({ [field]: readCommonNames(text, cell) }),
    },
  ];
}

/** "Gnetum gnemon (male)" is a plant that the catalogue should have, whatever its values are about. */
function missingSpecies({ reading: { doubt } }: Identity, known: KnownNames): PlantName | null {
  const species = doubt?.species;
  return species && !known.latin.has(species.uniqueName)
    ? checkForTwins({ name: species }, known).name
    : null;
}

/** The records of the rows that go into the catalogue. */
export async function readRecords(
  identities: readonly Identity[],
  layout: Layout,
  context: RowsContext,
): Promise<PlantRecord[]> {
  const { known, report, choices, lengthUnit, isOverlong } = context;
  const headers: PlantRecord["columns"] = { uniqueName: layout.name.header };
  for (const { field, header } of layout.columns) if (field) headers[field] ??= header;
  const all = layout.columns.toSorted((a, b) => Number(!a.field) - Number(!b.field));

  function toRecord({ row }: Identity, name: PlantName, columns: Column[]): PlantRecord {
    const told = report.problems.length;
    let values = readValues(row, columns, { name, lengthUnit, report });
    // With a cell too many and one that makes no sense, those that do may stand in the wrong column too.
    if (isOverlong?.(row) && report.problems.slice(told).some(({ severity }) => severity === "error")) {
      report.add("error", { row: row.number, column: null }, say.shiftedValues);
      values = {};
    }
    const record = { row: row.number, ...report.inSheet, name, values, columns: headers };
    if (!layout.isComplete) {
      infer(values);
      checkSizes(record, report);
    }
    return record;
  }

  function columnsFor(identity: Identity): Column[] {
    const { header, reading, pointers = reading.isByCommonName ? [header] : [] } = identity;
    // "Tomatoes" only points at the plant, and is not to become what it is called.
    const own = pointers.length > 0 ? all.filter((column) => !pointers.includes(column.header)) : all;
    return (reading.tradeName ?? reading.commonName) ? [...own, ...columnsInName(identity, known)] : own;
  }

  const records = await pacedMap(identities, (identity): PlantRecord[] => {
    const choice = choices.get(identity.row.number);
    const { doubt } = identity.reading;
    const species = choice ? null : missingSpecies(identity, known);
    if (species && doubt) {
      const told = { ...identity, reading: { name: null, doubt: { ...doubt, ...say.onlyName(doubt) } } };
      decide(told, told, context);
      return [
        toRecord(
          identity,
          species,
          all.filter(({ field }) => field === "family"),
        ),
      ];
    }
    const final = choice ? withChoice(identity, choice, known) : identity;
    const name = decide(identity, final, context);
    return name ? [toRecord(final, name, columnsFor(final))] : [];
  });
  return records.flat();
}
