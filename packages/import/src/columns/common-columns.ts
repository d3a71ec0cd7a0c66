import { findCrop } from "../names/crop.ts";
import { genusOf } from "../names/known-plant.ts";
import { storedForm } from "../names/reading.ts";
import { isBinomial, shareOf } from "../names/style.ts";
import type { Row } from "../tables/table.ts";
import { judgeCropColumns } from "./crop-columns.ts";
import { mayNameOwnPlant } from "./latin-columns.ts";
import { why } from "./messages.ts";
import { besidePlants, commonField, cropShare, cultivarShare, latinCells } from "./name-evidence.ts";
import type { Survey, SurveyedColumn } from "./survey.ts";

/** Rows. With fewer, a share is chance. */
const ENOUGH = 5;

const isHeaded = ({ meaning }: SurveyedColumn): boolean =>
  ["name", "species", "commonName"].includes(meaning?.role ?? "");

/** "broad_bean" and "lemon-balm" are a program's keys, and not what a plant is called. */
const holdsKeys = ({ header, sample }: SurveyedColumn): boolean =>
  /(?:^|[\W_])(?:id|slug|key|code)$/i.test(header) ||
  shareOf(sample, (text) => /^[a-z\d]+(?:[-_][a-z\d]+)+$/.test(text)) >= 0.3;

function judgeBesideLatin(column: SurveyedColumn, survey: Survey): void {
  const { known } = survey;
  const latin = latinCells(survey);
  const plantOf = (row: Row): string | undefined =>
    known.latin.plant(storedForm(latin.text(row)).join())?.uniqueName;
  const pairs = besidePlants(column, plantOf);
  const agreeing = pairs.filter(({ text, plant }) =>
    findCrop(text.slice(0, 80), { known, style: { kind: "common" } })?.plants.some(
      (other) => genusOf(other) === genusOf(plant),
    ),
  );
  const share = agreeing.length / Math.max(1, pairs.length);
  const plants = new Set(pairs.map(({ plant }) => plant)).size;
  const distinct = new Set(column.sample).size;
  const tellsApart =
    pairs.length >= ENOUGH && plants <= pairs.length * 0.6 && distinct > column.sample.length * 0.8;
  const isCultivars = cultivarShare(pairs, survey) >= 0.25 || (isHeaded(column) && tellsApart && share < 0.2);
  const field = commonField(column, survey);
  const role = column.meaning?.role;

  if (isCultivars && !survey.first("cultivar")) column.readAs("cultivar", why.narrows(latin.header));
  else if (isHeaded(column) && plants >= ENOUGH && share < 0.3 && survey.target === "catalogue")
    column.readAs("alternateName", why.otherLanguage);
  else if (role === "commonName") column.readAs(field, why.header);
  else if (survey.first(field) || survey.headed("commonName").length > 0) return;
  else if (role === "name") column.readAs(field, why.header);
  // A column of groups repeats itself, and one of descriptions is no name as a whole.
  else if (share >= 0.5 && distinct >= plants * 0.9 && cropShare(column, survey) >= 0.3)
    column.readAs(field, why.commonCells(share));
}

/** Finds the columns of common names, and a column of cultivars that no header announces. */
export function judgeCommonColumns(survey: Survey): void {
  for (const field of ["commonNameEn", "commonNameDe"] as const)
    for (const column of survey.headed(field)) column.readAs(field, why.header);
  const hasLatin = survey.first("uniqueName", "genus") !== undefined;
  for (const column of survey.all("name"))
    if (hasLatin && column.isChosen) column.readAs(commonField(column, survey), why.chosen);
  if (!hasLatin && !survey.first("name")) {
    judgeCropColumns(survey);
    return;
  }

  const open = survey.open.filter(
    (column) =>
      mayNameOwnPlant(column) && shareOf(column.sample, (text) => isBinomial(text, survey.known)) < 0.5,
  );
  const unheaded = open.filter(
    (column) => (column.meaning?.role ?? "uniqueName") === "uniqueName" && !holdsKeys(column),
  );
  for (const column of [...open.filter(isHeaded), ...unheaded]) judgeBesideLatin(column, survey);
}
