import { COLUMN_FIELDS, LENGTH_UNITS, PLANT_FIELDS, SEED_UNITS } from "@hortulus/shared";
import type {
  ColumnField,
  ColumnUnit,
  ImportTarget,
  Language,
  PlantField,
  RowReading,
} from "@hortulus/shared";
import { fieldName } from "../i18n/field-names.ts";
import { formatValue } from "../plants/fields.ts";
import { formatSeedValue, isSeedField, seedWords } from "../plants/seed-fields.ts";
import { columnMessages } from "./column-messages.ts";

type Part = keyof typeof columnMessages.en.parts;

const isPart = (field: ColumnField): field is Part => field in columnMessages.en.parts;
const isPlantField = (field: ColumnField): field is PlantField =>
  PLANT_FIELDS.some((known) => known === field);

/** The fields that a column without one of its own speaks about. */
const HINTED: Partial<Record<ColumnField, PlantField[]>> = {
  habit: ["ecosystemNiche", "herbaceousOrWoody", "deciduousOrEvergreen", "lifeCycle"],
  toxic: ["hazards"],
  invasive: ["hazards"],
  evergreen: ["deciduousOrEvergreen"],
  nitrogenFixer: ["functions"],
};

export function columnFieldName(field: ColumnField, language: Language): string {
  if (isSeedField(field)) return seedWords[language][field];
  return isPart(field) ? columnMessages[language].parts[field] : fieldName(field, language);
}

/** For a menu: the parts of a name, and then the rest by the alphabet. */
export function fieldOptions(
  into: ImportTarget,
  language: Language,
): { value: ColumnField; label: string }[] {
  const options = COLUMN_FIELDS[into].map((value) => ({ value, label: columnFieldName(value, language) }));
  const firstValue = options.findIndex(({ value }) => isPlantField(value));
  const values = options.splice(firstValue).sort((a, b) => a.label.localeCompare(b.label, language));
  return [...options, ...values];
}

export function unitsOf(field: ColumnField | null): readonly ColumnUnit[] {
  if (field === "height" || field === "spread") return LENGTH_UNITS;
  return field === "amount" ? SEED_UNITS : [];
}

/** What a row has for a column's field: empty if nothing, and null where the field is a part of its name. */
export function valueAsRead(
  field: ColumnField,
  values: RowReading["values"],
  language: Language,
): string | null {
  if (isSeedField(field)) return formatSeedValue(field, values, language);
  const fields = isPlantField(field) ? [field] : HINTED[field];
  const texts = fields?.map((each) => formatValue(each, values[each] ?? null, language));
  return texts?.filter(Boolean).join(", ") ?? null;
}
