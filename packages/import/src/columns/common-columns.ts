import type { Language } from "@hortulus/shared";
import { splitList } from "../cells/words.ts";
import { findCrop } from "../names/crop.ts";
import { knownCultivar } from "../names/cultivars.ts";
import { genusOf } from "../names/known-plant.ts";
import { readLabel } from "../names/label.ts";
import { storedForm } from "../names/reading.ts";
import { isBinomial, shareOf } from "../names/style.ts";
import { joinName } from "../tables/latin-name.ts";
import type { Cells, Row } from "../tables/table.ts";
import { fieldShownBy } from "./contents.ts";
import { mayNameOwnPlant } from "./latin-columns.ts";
import { why } from "./messages.ts";
import { best } from "./survey.ts";
import type { Survey, SurveyedColumn } from "./survey.ts";

/** Rows. With fewer, a share is chance. */
const ENOUGH = 5;

export function latinCells(survey: Survey): Cells {
  const [genus, species, subspecies] = (["genus", "species", "subspecies"] as const).map(
    (part) => survey.first(part)?.cells,
  );
  return joinName({
    whole: (survey.first("uniqueName") ?? survey.first("name"))?.cells,
    genus,
    species,
    subspecies,
  });
}

/** By the names that the catalogue knows, and else by the headers and the umlauts. */
export function languageOf(column: SurveyedColumn, { known, columns }: Survey): Language {
  const votes = column.sample.flatMap((text) =>
    known.common.languagesOf(splitList(readLabel(text).head)[0] ?? ""),
  );
  const german = votes.filter((language) => language === "de").length;
  if (german * 2 !== votes.length) return german * 2 > votes.length ? "de" : "en";
  if (column.meaning?.role === "commonName") return column.meaning.language;
  const hasGermanHeader = columns.some(
    ({ meaning }) => meaning?.language === "de" && !meaning.role.startsWith("commonName"),
  );
  return hasGermanHeader || shareOf(column.sample, (text) => /[äöüß]/i.test(text)) >= 0.1 ? "de" : "en";
}

const commonField = (column: SurveyedColumn, survey: Survey): "commonNameDe" | "commonNameEn" =>
  languageOf(column, survey) === "de" ? "commonNameDe" : "commonNameEn";

/** The share of cells that are a known name, or with `isLoose` that hold one. */
function cropShare({ sample }: SurveyedColumn, { known }: Survey, { isLoose = false } = {}): number {
  return shareOf(sample, (text) => {
    const { head, tail } = readLabel(text);
    const crop = text.length < 80 ? findCrop(head || tail, { known, style: { kind: "common" } }) : undefined;
    return crop !== undefined && (isLoose || crop.extra === "");
  });
}

/** Each sampled cell with the known plant that `plantOf` gives for its row. */
function besidePlants(
  column: SurveyedColumn,
  plantOf: (row: Row) => string | undefined,
): { text: string; plant: string }[] {
  return column.rows.flatMap((row) => {
    const plant = plantOf(row);
    return plant === undefined ? [] : { text: column.cells.text(row), plant };
  });
}

function cultivarShare(pairs: { text: string; plant: string }[], { known }: Survey): number {
  return (
    pairs.filter(({ text, plant }) => knownCultivar(plant, text, known)).length / Math.max(1, pairs.length)
  );
}

function judgeBesideLatin(survey: Survey): void {
  const { known } = survey;
  const latin = latinCells(survey);
  const plantOf = (row: Row): string | undefined =>
    known.latin.plant(storedForm(latin.text(row)).join())?.uniqueName;
  for (const column of survey.open.filter(mayNameOwnPlant)) {
    const isHeaded = ["name", "species", "commonName"].includes(column.meaning?.role ?? "");
    if (
      (column.meaning && !isHeaded && column.meaning.role !== "uniqueName") ||
      shareOf(column.sample, (text) => isBinomial(text, known)) >= 0.5
    )
      continue;
    const pairs = besidePlants(column, plantOf);
    const agreeing = pairs.filter(({ text, plant }) =>
      findCrop(text.slice(0, 80), { known, style: { kind: "common" } })?.plants.some(
        (other) => genusOf(other) === genusOf(plant),
      ),
    );
    const share = agreeing.length / Math.max(1, pairs.length);
    const plants = new Set(pairs.map(({ plant }) => plant)).size;
    const tellsApart =
      pairs.length >= ENOUGH &&
      plants <= pairs.length * 0.6 &&
      new Set(column.sample).size > column.sample.length * 0.8;
    const isCultivars = cultivarShare(pairs, survey) >= 0.25 || (isHeaded && tellsApart && share < 0.2);
    const field = commonField(column, survey);
    if (isCultivars && !survey.first("cultivar")) column.readAs("cultivar", why.narrows(latin.header));
    else if (isHeaded && plants >= ENOUGH && share < 0.3 && survey.target === "catalogue")
      column.readAs("alternateName", why.otherLanguage);
    else if (column.meaning?.role === "commonName") column.readAs(field, why.header);
    else if (survey.first(field) || survey.headed("commonName").length > 0) continue;
    else if (isHeaded && column.meaning?.role !== "species") column.readAs(field, why.header);
    // A column of groups repeats itself, and one of descriptions is no name as a whole.
    else if (share >= 0.5 && new Set(column.sample).size >= plants * 0.9 && cropShare(column, survey) >= 0.3)
      column.readAs(field, why.commonCells(share));
  }
}

function judgeWithoutLatin(survey: Survey): void {
  const { known } = survey;
  const headed = survey.headed("commonName", "name", "species");
  const score = (column: SurveyedColumn): number => cropShare(column, survey);
  const own = best(
    headed,
    (column) => Math.max(score(column), cropShare(column, survey, { isLoose: true }) / 10),
    0,
  );
  const others = survey.open.filter((column) => mayNameOwnPlant(column) && !headed.includes(column));
  const other =
    own && own.share >= 0.6
      ? undefined
      : best(
          others.filter(({ meaning }) => !meaning || meaning.role === "habit"),
          score,
          own ? Math.max(0.5, own.share + 0.1) : 0.3,
        );
  const hasNames = survey.first("commonNameEn", "commonNameDe") !== undefined;

  if (other && !hasNames) other.column.readAs("name", why.commonCells(other.share));
  else if (own && !hasNames) own.column.readAs("name", why.header);
  const crop = survey.first("name", "commonNameEn", "commonNameDe");
  // A list of nothing but varieties, perhaps each with its crop.
  if (!crop)
    return survey
      .all("cultivar")
      .find((column) => !column.isChosen)
      ?.readAs("name", why.header);
  if (survey.first("cultivar")) return undefined;

  const plantOf = (row: Row): string | undefined => known.common.called(crop.cells.text(row))[0]?.uniqueName;
  const repeats = new Set(crop.sample).size < crop.sample.length;
  // Without a header, names that follow the crop and differ in every row.
  const isNextToCrop = ({ header, index, sample }: SurveyedColumn): boolean =>
    header === "" &&
    index === crop.index + 1 &&
    new Set(sample).size === sample.length &&
    !fieldShownBy(sample) &&
    shareOf(
      sample,
      (text) => /^\p{Lu}\S*(?: \S+){0,3}$/u.test(text) && known.common.called(text).length === 0,
    ) >= 0.8;
  const isCultivars = (column: SurveyedColumn): boolean =>
    (headed.includes(column) && (repeats || score(column) < 0.3)) ||
    isNextToCrop(column) ||
    (!column.meaning && cultivarShare(besidePlants(column, plantOf), survey) >= 0.2);
  return survey.open
    .filter(mayNameOwnPlant)
    .find(isCultivars)
    ?.readAs("cultivar", why.narrows(crop.cells.header));
}

/** Finds the columns of common names, and a column of cultivars that no header announces. */
export function judgeCommonColumns(survey: Survey): void {
  for (const field of ["commonNameEn", "commonNameDe"] as const)
    for (const column of survey.headed(field)) column.readAs(field, why.header);
  const hasLatin = survey.first("uniqueName", "genus") !== undefined;
  for (const column of survey.all("name"))
    if (hasLatin && column.isChosen) column.readAs(commonField(column, survey), why.chosen);
  if (hasLatin || survey.first("name")) judgeBesideLatin(survey);
  else judgeWithoutLatin(survey);
}
