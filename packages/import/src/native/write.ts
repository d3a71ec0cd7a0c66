import { columnName, PLANT_FIELDS } from "@hortulus/shared";
import type { ExportFormat } from "@hortulus/shared";
import { stringify } from "csv-stringify/sync";
import type { ExportedPlant } from "../plant-file.ts";
import { toCell } from "./cells.ts";

const FIELDS = ["uniqueName", ...PLANT_FIELDS] as const;

function writeCsv(plants: readonly ExportedPlant[]): string {
  const rows = plants.map((plant) =>
    FIELDS.map((field) => {
      const value = plant[field] ?? "";
      return toCell(Array.isArray(value) ? value.map(String) : String(value));
    }),
  );
  // Excel needs the byte-order mark to read UTF-8. Where it splits on semicolons or tabs, the quotes keep a cell whole.
  return stringify([FIELDS.map(columnName), ...rows], {
    bom: true,
    record_delimiter: "windows",
    quoted_match: /[\r\n;\t]/,
  });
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
