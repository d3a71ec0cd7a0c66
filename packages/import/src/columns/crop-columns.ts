import { shareOf } from "../names/style.ts";
import type { Row } from "../tables/table.ts";
import { fieldShownBy } from "./contents.ts";
import { mayNameOwnPlant } from "./latin-columns.ts";
import { why } from "./messages.ts";
import { besidePlants, cropShare, cultivarShare } from "./name-evidence.ts";
import { best } from "./survey.ts";
import type { Survey, SurveyedColumn } from "./survey.ts";

const headedAsName = (survey: Survey): SurveyedColumn[] => survey.headed("commonName", "name", "species");

/** A header that says "name" yields only to a column that has clearly more known names: "Category" beside varieties. */
function judgeCrop(survey: Survey): void {
  const exact = (column: SurveyedColumn): number => cropShare(column, survey);
  const loose = (column: SurveyedColumn): number => cropShare(column, survey, { isLoose: true });
  const own = best(headedAsName(survey), (column) => Math.max(exact(column), loose(column) / 10), 0);
  const others = survey.open.filter(
    (column) => mayNameOwnPlant(column) && (column.meaning?.role ?? "habit") === "habit",
  );
  const other =
    own && own.share >= 0.6 ? undefined : best(others, exact, own ? Math.max(0.5, own.share + 0.1) : 0.3);
  // A list of nothing but varieties, perhaps each with its crop.
  const varieties = survey.all("cultivar").find((column) => !column.isChosen);

  if (other) other.column.readAs("name", why.commonCells(other.share));
  else if (own ?? varieties) (own?.column ?? varieties)?.readAs("name", why.header);
  else best(others, loose, 0.3)?.column.readAs("name", why.nameWords);
}

function judgeVarieties(crop: SurveyedColumn, survey: Survey): void {
  const { common } = survey.known;
  const plantOf = (row: Row): string | undefined => common.called(crop.cells.text(row))[0]?.uniqueName;
  const repeats = new Set(crop.sample).size < crop.sample.length;
  const isOtherName = (column: SurveyedColumn): boolean =>
    headedAsName(survey).includes(column) &&
    (repeats || (column.meaning?.role !== "commonName" && cropShare(column, survey) < 0.3));
  // Without a header, names that follow the crop and differ in every row.
  const isNextToCrop = ({ header, index, sample }: SurveyedColumn): boolean =>
    header === "" &&
    index === crop.index + 1 &&
    new Set(sample).size === sample.length &&
    !fieldShownBy(sample) &&
    shareOf(sample, (text) => /^\p{Lu}\S*(?: \S+){0,3}$/u.test(text) && common.called(text).length === 0) >=
      0.8;
  const hasKnownCultivars = (column: SurveyedColumn): boolean =>
    !column.meaning && cultivarShare(besidePlants(column, plantOf), survey) >= 0.2;
  survey.open
    .filter(mayNameOwnPlant)
    .find((column) => isOtherName(column) || isNextToCrop(column) || hasKnownCultivars(column))
    ?.readAs("cultivar", why.narrows(crop.cells.header));
}

/** In a table without Latin names, finds the column of crops and the one of their varieties. */
export function judgeCropColumns(survey: Survey): void {
  const cropColumn = (): SurveyedColumn | undefined => survey.first("name", "commonNameEn", "commonNameDe");
  if (!cropColumn()) judgeCrop(survey);
  const crop = cropColumn();
  if (crop && !survey.first("cultivar")) judgeVarieties(crop, survey);
}
