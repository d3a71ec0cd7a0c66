import { parsePlantName, plantValuesSchema } from "@hortulus/shared";
import type { PlantField } from "@hortulus/shared";
import type { CellReader } from "../cells/cell.ts";
import { isUnknownMark } from "../cells/words.ts";
import { readerFor } from "../cells/readers.ts";
import { cellToList, cellToText } from "./cells.ts";

const isStoredName = (text: string, rank?: string): boolean => {
  const parsed = parsePlantName(text);
  return parsed.ok && parsed.name.uniqueName === text && (rank === undefined || parsed.name.rank === rank);
};

/** What the cell could stand for. The field's schema picks the one that fits. */
function literalForms(cell: string): unknown[] {
  const text = cellToText(cell);
  const list = cellToList(cell);
  if (/^-?[\d.]+(?:e-?\d+)?(?:\|\d+)*$/.test(text)) return [Number(text), list.map(Number), text, list];
  return text === "true" || text === "false" ? [text === "true", text, list] : [text, list];
}

function isLiteral(field: PlantField, value: unknown): boolean {
  if (field === "family") return typeof value === "string" && isStoredName(value, "family");
  return field !== "synonyms" || (Array.isArray(value) && value.every((name) => isStoredName(String(name))));
}

/** Takes a cell literally where that is valid, so that an export comes back unchanged. Else it reads it as typed. */
export function nativeReader(field: PlantField): CellReader {
  const schema = plantValuesSchema.shape[field];
  const asTyped = readerFor(field);
  return (text, cell) => {
    for (const form of literalForms(text)) {
      const parsed = schema.safeParse(form);
      if (parsed.success && isLiteral(field, parsed.data)) return { [field]: parsed.data };
    }
    return isUnknownMark(text) ? {} : asTyped(cellToText(text), cell);
  };
}
