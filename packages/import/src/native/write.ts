import { columnName, PLANT_FIELDS, SEED_FIELDS } from "@hortulus/shared";
import type { ExportFormat, Seed } from "@hortulus/shared";
import { stringify } from "csv-stringify/sync";
import type { ExportedPlant } from "../plant-file.ts";
import { toCell } from "./cells.ts";

const FIELDS = ["uniqueName", ...PLANT_FIELDS] as const;

function toCsv(fields: readonly string[], rows: string[][]): string {
  // Excel needs the byte-order mark to read UTF-8. Where it splits on semicolons or tabs, the quotes keep a cell whole.
  return stringify([fields.map(columnName), ...rows], {
    bom: true,
    record_delimiter: "windows",
    quoted_match: /[\r\n;\t]/,
  });
}

function writeCsv(plants: readonly ExportedPlant[]): string {
  const rows = plants.map((plant) =>
    FIELDS.map((field) => {
      const value = plant[field] ?? "";
      return toCell(Array.isArray(value) ? value.map(String) : String(value));
    }),
  );
  return toCsv(FIELDS, rows);
}

function writeJson(plants: readonly ExportedPlant[]): string {
  const lines = plants.map(
    (plant) =>
      `\n${JSON.stringify(Object.fromEntries(FIELDS.map((field) => [columnName(field), plant[field]])))}`,
  );
  return `[${lines.join(",")}\n]\n`;
}

export function writePlants(plants: readonly ExportedPlant[], format: ExportFormat): string {
  return format === "csv" ? writeCsv(plants) : writeJson(plants);
}

/** A seed box as CSV that imports again. The common names are only for the reader. */
export function writeSeeds(seeds: readonly Seed[]): string {
  const rows = seeds.map(({ plant, ...seed }) =>
    [
      plant.uniqueName,
      plant.commonNameEn[0],
      plant.commonNameDe[0],
      ...SEED_FIELDS.map((field) => seed[field]),
    ].map((value) => toCell(String(value ?? ""))),
  );
  return toCsv(["uniqueName", "commonNameEn", "commonNameDe", ...SEED_FIELDS], rows);
}
