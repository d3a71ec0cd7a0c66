import type { Grid } from "../files/grid.ts";
import type { Column, JudgedLayout, Publisher } from "../tables/layout.ts";
import { why } from "./messages.ts";
import { judgementsOf, nameColumns } from "./own-table.ts";
import { chosenLengthUnit, plantColumns } from "./plant-columns.ts";
import type { Survey, SurveyedColumn } from "./survey.ts";

/** Their names come with authors and nothing else. The others were typed by gardeners. */
const FLORAS: readonly Publisher["source"][] = ["germansl", "darwincore", "usda", "reinsaat"];

function judge(
  column: SurveyedColumn,
  { table }: Survey,
  layout: { name: string; columns: Column[]; source: string },
): void {
  const { header } = column.cells;
  const role = column.meaning?.role;
  const own = layout.columns.filter((other) => other.header === header);
  const isPart = role === "genus" || role === "species" || role === "subspecies";
  const hint = own.length > 0 && role !== "commonName" ? role : undefined;
  const field = isPart ? role : header === layout.name ? "uniqueName" : (own[0]?.field ?? hint);
  if (!table.isTaken(column.index)) column.readAs(null, why.notOfSource(layout.source));
  else if (field) column.readAs(field, why.source(layout.source));
  else column.readAs(null, why.bySourceRules(layout.source), { isUsed: true });
}

/** A published source as its publisher lays it out, but for the columns that the user mapped. */
export function publishedLayout(
  survey: Survey,
  publisher: Publisher,
  vernacularNames: readonly Grid[],
): JudgedLayout {
  const { table } = survey;
  const { source } = publisher;
  const latin = survey.first("uniqueName");
  for (const column of survey.columns) if (column.isChosen && column !== latin) table.withhold(column.index);
  const own = publisher.layout(table, vernacularNames);

  const mapped = plantColumns(survey);
  const kept = own.columns
    .filter(({ field }) => field === undefined || !mapped.some((other) => other.field === field))
    .map((column) => {
      const surveyed = survey.columns.find(({ header }) => header === column.header);
      return { ...column, unit: (surveyed && chosenLengthUnit(surveyed)) ?? column.unit };
    });
  const credit: Column = { header: "", text: () => source, read: () => ({ externalSource: [source] }) };
  const columns = [...mapped, ...kept, credit];
  const { name, cultivar } = nameColumns(survey);
  for (const column of survey.open) judge(column, survey, { name: own.name.header, columns: kept, source });
  return {
    ...own,
    ...(latin && name.header !== own.name.header && { name }),
    ...(!FLORAS.includes(source) && { style: { kind: "latin", isScientific: true } }),
    trust: "stored names",
    cultivar,
    columns,
    judgements: judgementsOf(survey, { columns }),
  };
}
