import { formatHalfMonths, isTermField, raiseFirst, shiftHalfMonth, translateTerm } from "@hortulus/shared";
import type { Conditions, Hemisphere, ParsedPlantFilter } from "@hortulus/shared";
import { translateValue } from "../i18n/enum-values.ts";
import { formatLength } from "../i18n/format.ts";
import type { Locale } from "../i18n/units.ts";
import { wishMessages } from "./wish-messages.ts";

interface Reader extends Locale {
  hemisphere: Hemisphere;
}

const FLAGS = ["edible", "isTree", "hasDroughtTolerance", "toleratesWind", "mustBeCooked"] as const;
const LISTS = [
  "lifeCycle",
  "deciduousOrEvergreen",
  "herbaceousOrWoody",
  "groups",
  "functions",
  "ecosystemNiche",
  "lightRequirement",
  "fertility",
  "frostTolerance",
  "hazards",
] as const;
const NAMED_LISTS = ["edibleParts", "waterRequirement", "soilTexture", "soilPh", "growthRate"] as const;

function describeConditions(conditions: Conditions, reader: Reader): string[] {
  const { language, hemisphere } = reader;
  const t = wishMessages[language];
  const { family, genus, shade, hardinessZone, daysToHarvest, toxicity, toxicityToAnimals } = conditions;
  const valuesOf = (field: (typeof LISTS | typeof NAMED_LISTS)[number]): string =>
    (conditions[field] ?? [])
      .map((value) =>
        isTermField(field) ? translateTerm(field, value, language) : translateValue(value, language),
      )
      .join(" / ");
  const sizes = (["height", "spread"] as const).map((field) => {
    const [min, max] = [conditions[field]?.min, conditions[field]?.max].map((end) =>
      end === undefined ? undefined : formatLength(end, reader),
    );
    return (
      (min ?? max) && t[field](min && max ? `${min}–${max}` : max ? t.atMost(max) : t.atLeast(min ?? ""))
    );
  });
  const seasons = (["sowingOutdoors", "harvestTime"] as const).map((field) => {
    const local = [conditions[field] ?? []].flat().map((halfMonth) => shiftHalfMonth(halfMonth, hemisphere));
    return local.length > 0 && t[field](formatHalfMonths(local, language));
  });
  const isHarmless = toxicity?.join() === "none known";
  return [
    family,
    genus,
    // The layer has the same English name as the habit.
    ...LISTS.map((field) =>
      field === "ecosystemNiche" ? valuesOf(field).replace("herbaceous", "herb layer") : valuesOf(field),
    ),
    ...FLAGS.map(
      (field) => conditions[field] !== undefined && (conditions[field] ? t[field] : t.not(t[field])),
    ),
    ...NAMED_LISTS.map((field) => conditions[field] && t[field](valuesOf(field))),
    shade?.[0] && translateValue(shade[0], language),
    ...sizes,
    ...seasons,
    hardinessZone !== undefined && t.zone(hardinessZone),
    daysToHarvest?.max !== undefined && t.readyIn(daysToHarvest.max),
    toxicity &&
      !isHarmless &&
      t.toxicity(toxicity.map((grade) => translateValue(grade, language)).join(" / ")),
    (isHarmless || toxicityToAnimals) &&
      t.harmless[isHarmless && toxicityToAnimals ? "both" : isHarmless ? "people" : "animals"],
  ].flatMap((part) => part || []);
}

/** A chip's label: what the search made of a wish, which need not be its words. */
export function describeWish(filter: ParsedPlantFilter, reader: Reader): string {
  const unwanted = describeConditions(filter.without ?? {}, reader).map(wishMessages[reader.language].not);
  return raiseFirst(
    [
      ...describeConditions(filter, reader),
      ...describeConditions(filter.also ?? {}, reader),
      ...unwanted,
    ].join(", "),
  );
}
