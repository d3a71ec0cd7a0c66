import { EMPTY_SEED } from "@hortulus/shared";
import type { SeedValues } from "@hortulus/shared";
import { common } from "../i18n/common.ts";
import { defineMessages } from "../i18n/define-messages.ts";
import { formatNumber, formatWeight } from "../i18n/format.ts";
import type { Locale } from "../i18n/units.ts";

export const seedWords = defineMessages({
  en: {
    additionalName: "Additional name",
    amount: "Amount",
    unit: "Unit",
    units: { grams: "grams", seeds: "seeds" },
    harvestYear: "Harvest year",
    origin: "Origin",
    notes: "Notes",
    isArchived: "Archived",
  },
  de: {
    additionalName: "Zusatzname",
    amount: "Menge",
    unit: "Einheit",
    units: { grams: "Gramm", seeds: "Korn" },
    harvestYear: "Erntejahr",
    origin: "Herkunft",
    notes: "Notizen",
    isArchived: "Archiviert",
  },
});

export const isSeedField = (field: string): field is keyof SeedValues => Object.hasOwn(EMPTY_SEED, field);

/** Empty for an unknown value. An amount has its unit. */
export function formatSeedValue(field: keyof SeedValues, seed: Partial<SeedValues>, locale: Locale): string {
  const { language } = locale;
  const value = seed[field] ?? "";
  const unit = seed.unit ? seedWords[language].units[seed.unit] : "";
  if (typeof value === "boolean") return common[language][value ? "yes" : "no"];
  if (field === "amount" && typeof value === "number")
    return seed.unit === "grams" && locale.units === "imperial"
      ? formatWeight(value, locale)
      : `${formatNumber(value, language)} ${unit}`.trim();
  return field === "unit" ? unit : String(value);
}
