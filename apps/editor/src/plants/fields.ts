import {
  formatHalfMonths,
  formatHardinessZone,
  isTermField,
  raiseFirst,
  translateTerm,
} from "@hortulus/shared";
import type { Language, PlantField, PlantValues } from "@hortulus/shared";
import { common } from "../i18n/common.ts";
import { translateValue } from "../i18n/enum-values.ts";
import type { Locale } from "../i18n/units.ts";
import { formatFigure } from "./figures.ts";
import { messages } from "./messages.ts";

export type FieldValue = PlantValues[PlantField];
type Group = keyof typeof messages.en.groups;

/** In the order that they are shown in. */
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
  groups: "use",
  functions: "use",
  bestKnownFor: "use",
  knownFor: "use",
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
  edibleUsesDe: "use",
  toxicity: "dangers",
  toxicityToAnimals: "dangers",
  toxicParts: "dangers",
  mustBeCooked: "dangers",
  hazards: "dangers",
  invasiveIn: "dangers",
  warning: "dangers",
  warningDe: "dangers",
  plantSpacing: "growing",
  rowSpacing: "growing",
  sowingDepth: "growing",
  frostTolerance: "growing",
  weeksIndoors: "growing",
  sowingOutdoors: "growing",
  daysToHarvest: "growing",
  harvestTime: "growing",
  boughtAs: "growing",
  seedRate: "growing",
  germinationRate: "growing",
  seedLifeYears: "growing",
  seedWeight1000: "growing",
  propagationMethod: "growing",
  fertility: "growing",
  externalSource: "origin",
  externalId: "origin",
  externalUrl: "origin",
};

export function fieldsIn(group: Group): PlantField[] {
  return (Object.keys(GROUP_OF) as PlantField[]).filter((field) => GROUP_OF[field] === group);
}

const FREE_TEXT = new Set<PlantField>([
  "commonNameEn",
  "commonNameDe",
  "alternateName",
  "edibleUsesEn",
  "edibleUsesDe",
  "warning",
  "warningDe",
  "externalId",
]);
const sourceNames = (language: Language): Map<string, string> =>
  new Map(Object.entries(messages[language].sources));

/** Terms are stored in lower case, and English gives a region capitals. */
export function formatRegion(term: string, language: Language): string {
  const text = translateTerm("invasiveIn", term, language);
  return text !== term || term === "gardens"
    ? text
    : term.replace(/^[^(]+/, (name) => name.split(" ").map(raiseFirst).join(" "));
}

/** One item of a value, or all of a value that is no list. */
export function formatItem(field: PlantField, item: string | number | boolean, locale: Locale): string {
  const { language } = locale;
  if (typeof item === "boolean") return common[language][item ? "yes" : "no"];
  if (typeof item === "number") return formatFigure(field, item, locale);
  if (field === "hardinessZone") return formatHardinessZone(item);
  if (field === "externalSource") return sourceNames(language).get(item) ?? item;
  if (field === "invasiveIn") return formatRegion(item, language);
  if (isTermField(field)) return translateTerm(field, item, language);
  return FREE_TEXT.has(field) ? item : translateValue(item, language);
}

/** Empty for an unknown value. */
export function formatValue(field: PlantField, value: FieldValue | undefined, locale: Locale): string {
  const items = [value ?? []].flat();
  if (field === "sowingOutdoors" || field === "harvestTime")
    return formatHalfMonths(items.map(Number), locale.language);
  return items.map((item) => formatItem(field, item, locale)).join(", ");
}
