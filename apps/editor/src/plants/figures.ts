import { formatPermacultureZone } from "@hortulus/shared";
import type { Language, PlantField } from "@hortulus/shared";
import { formatLength, formatMeasured, formatWeight } from "../i18n/format.ts";
import { MEASURES } from "../i18n/units.ts";
import type { Locale, MeasureName } from "../i18n/units.ts";
import { messages } from "./messages.ts";

const FIELD_MEASURES: Partial<Record<PlantField, MeasureName>> = {
  height: "size",
  spread: "size",
  plantSpacing: "spacing",
  rowSpacing: "spacing",
  sowingDepth: "depth",
  seedWeight1000: "weight",
  seedRate: "rate",
  germinationRate: "share",
};

const TIME_UNITS: Partial<Record<PlantField, "day" | "week" | "year">> = {
  seedLifeYears: "year",
  weeksIndoors: "week",
  daysToHarvest: "day",
};

export const measureOf = (field: PlantField): MeasureName => FIELD_MEASURES[field] ?? "number";

export function timeUnitName(field: PlantField, language: Language): string | undefined {
  const unit = TIME_UNITS[field];
  return unit && messages[language].timeUnits[unit];
}

export function formatFigure(field: PlantField, value: number, locale: Locale): string {
  const [measure, unit] = [MEASURES[measureOf(field)], TIME_UNITS[field]];
  if (field === "preferablePermacultureZone") return formatPermacultureZone(value);
  if (field === "sowingDepth" && value === 0) return messages[locale.language].onSurface;
  if (unit) return value.toLocaleString(locale.language, { style: "unit", unit, unitDisplay: "long" });
  if (measure.stored === "g" && locale.units === "imperial") return formatWeight(value, locale);
  return measure.stored === "cm" ? formatLength(value, locale) : formatMeasured(value, measure, locale);
}
