import { COLUMN_FIELDS, isLengthField, LENGTH_UNITS, PLANT_FIELDS, SEED_UNITS } from "@hortulus/shared";
import type {
  ColumnField,
  ColumnReading,
  ColumnUnit,
  ImportTarget,
  Language,
  PlantField,
  RowReading,
  SeedValues,
} from "@hortulus/shared";
import { fieldName } from "../i18n/field-names.ts";
import type { Locale } from "../i18n/units.ts";
import { formatValue } from "../plants/fields.ts";
import { formatSeedValue, isSeedField, seedWords } from "../plants/seed-fields.ts";
import { columnMessages } from "./column-messages.ts";

export type ValueField = PlantField | keyof SeedValues;
type Part = keyof typeof columnMessages.en.parts;

const isPart = (field: ColumnField): field is Part => field in columnMessages.en.parts;
const isPlantField = (field: ColumnField): field is PlantField =>
  PLANT_FIELDS.some((known) => known === field);

/** The fields that a column without one of its own speaks about. */
const HINTED: Partial<Record<ColumnField, PlantField[]>> = {
  habit: ["ecosystemNiche", "herbaceousOrWoody", "deciduousOrEvergreen", "lifeCycle"],
  toxic: ["hazards", "toxicity", "toxicityToAnimals"],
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
  if (isLengthField(field)) return LENGTH_UNITS;
  return field === "amount" ? SEED_UNITS : [];
}

/** The fields that show what a column gave: none for a part of the name. */
export function fieldsShownFor(field: ColumnField | null, columns: ColumnReading[]): ValueField[] {
  if (field === null) return [];
  // A cell such as "30 x 40 cm" gives both spacings.
  if (field === "plantSpacing" && !columns.some((column) => column.field === "rowSpacing"))
    return [field, "rowSpacing"];
  if (isSeedField(field) || isPlantField(field)) return [field];
  return HINTED[field]?.filter((hinted) => !columns.some((column) => column.field === hinted)) ?? [];
}

/** Empty if the row has nothing for these fields. */
export function valueAsRead(fields: ValueField[], values: RowReading["values"], locale: Locale): string {
  const texts = fields.map((field) =>
    isSeedField(field)
      ? formatSeedValue(field, values, locale)
      : formatValue(field, values[field] ?? null, locale),
  );
  // "Herbaceous" is a layer as well as a habit.
  return [...new Set(texts)].filter(Boolean).join(", ");
}
