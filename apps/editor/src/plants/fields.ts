import {
  formatHalfMonths,
  formatHardinessZone,
  formatPermacultureZone,
  PLANT_FIELDS,
  translateTerm,
} from "@hortulus/shared";
import type { Language, PlantField, PlantValues } from "@hortulus/shared";
import { common } from "../i18n/common.ts";
import { translateValue } from "../i18n/enum-values.ts";
import { formatLength } from "../i18n/format.ts";
import { messages } from "./messages.ts";

export type FieldValue = PlantValues[PlantField];
type Group = keyof typeof messages.en.groups;

const GROUP_OF: Record<PlantField, Group> = {
  family: "names",
  commonNameEn: "names",
  commonNameDe: "names",
  synonyms: "names",
  alternateName: "names",
  height: "growth",
  spread: "growth",
  lifeCycle: "growth",
  growthRate: "growth",
  deciduousOrEvergreen: "growth",
  herbaceousOrWoody: "growth",
  isTree: "growth",
  ecosystemNiche: "growth",
  functions: "use",
  hardinessZone: "site",
  heatZone: "site",
  lightRequirement: "site",
  shade: "site",
  waterRequirement: "site",
  hasDroughtTolerance: "site",
  toleratesWind: "site",
  soilTexture: "site",
  soilPh: "site",
  preferablePermacultureZone: "site",
  edible: "use",
  edibleParts: "use",
  edibleUsesEn: "use",
  hazards: "dangers",
  warning: "dangers",
  fertility: "growing",
  propagationMethod: "growing",
  sowingOutdoors: "growing",
  harvestTime: "growing",
  seedWeight1000: "growing",
  externalSource: "origin",
  externalId: "origin",
  externalUrl: "origin",
};

export function fieldsIn(group: Group): PlantField[] {
  return PLANT_FIELDS.filter((field) => GROUP_OF[field] === group);
}

const FREE_TEXT = new Set<PlantField>([
  "commonNameEn",
  "commonNameDe",
  "alternateName",
  "edibleUsesEn",
  "warning",
  "externalId",
]);
const sourceNames = (language: Language): Map<string, string> =>
  new Map(Object.entries(messages[language].sources));

/** One item of a value, or all of a value that is no list. */
export function formatItem(field: PlantField, item: string | number | boolean, language: Language): string {
  if (typeof item === "boolean") return common[language][item ? "yes" : "no"];
  if (typeof item === "number") {
    if (field === "height" || field === "spread") return formatLength(item, language);
    if (field === "seedWeight1000")
      return `${item.toLocaleString(language, { maximumSignificantDigits: 6 })}\u00a0g`;
    return field === "preferablePermacultureZone" ? formatPermacultureZone(item) : String(item);
  }
  if (field === "hardinessZone") return formatHardinessZone(item);
  if (field === "externalSource") return sourceNames(language).get(item) ?? item;
  if (field === "functions" || field === "ecosystemNiche" || field === "edibleParts")
    return translateTerm(field, item, language);
  return FREE_TEXT.has(field) ? item : translateValue(item, language);
}

/** Empty for an unknown value. */
export function formatValue(field: PlantField, value: FieldValue, language: Language): string {
  const items = [value ?? []].flat();
  if (field === "sowingOutdoors" || field === "harvestTime")
    return formatHalfMonths(items.map(Number), language);
  return items.map((item) => formatItem(field, item, language)).join(", ");
}
