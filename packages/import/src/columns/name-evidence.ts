import type { Language } from "@hortulus/shared";
import { splitList } from "../cells/words.ts";
import { findCrop } from "../names/crop.ts";
import { knownCultivar } from "../names/cultivars.ts";
import { readLabel } from "../names/label.ts";
import { shareOf } from "../names/style.ts";
import { joinName } from "../tables/latin-name.ts";
import type { Cells, Row } from "../tables/table.ts";
import type { Survey, SurveyedColumn } from "./survey.ts";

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

export const commonField = (column: SurveyedColumn, survey: Survey): "commonNameDe" | "commonNameEn" =>
  languageOf(column, survey) === "de" ? "commonNameDe" : "commonNameEn";

/** The share of cells that are a known name, or with `isLoose` that hold one. */
export function cropShare({ sample }: SurveyedColumn, { known }: Survey, { isLoose = false } = {}): number {
  return shareOf(sample, (text) => {
    const { head, tail } = readLabel(text);
    const crop = text.length < 80 ? findCrop(head || tail, { known, style: { kind: "common" } }) : undefined;
    return crop !== undefined && (isLoose || crop.extra === "");
  });
}

export interface CellAndPlant {
  text: string;
  plant: string;
}

/** Each sampled cell with the known plant that `plantOf` gives for its row. */
export function besidePlants(
  column: SurveyedColumn,
  plantOf: (row: Row) => string | undefined,
): CellAndPlant[] {
  return column.rows.flatMap((row) => {
    const plant = plantOf(row);
    return plant === undefined ? [] : { text: column.cells.text(row), plant };
  });
}

export function cultivarShare(pairs: CellAndPlant[], { known }: Survey): number {
  return (
    pairs.filter(({ text, plant }) => knownCultivar(plant, text, known)).length / Math.max(1, pairs.length)
  );
}
