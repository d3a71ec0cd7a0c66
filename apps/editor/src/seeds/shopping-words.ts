import type { Language, ShoppingItem } from "@hortulus/shared";
import { counted, formatArea, formatWeight } from "../i18n/format.ts";
import type { Locale } from "../i18n/units.ts";
import { messages } from "./messages.ts";

export function remarksOn(item: ShoppingItem, language: Language): string {
  const t = messages[language];
  const remarks = [
    item.isCountGuessed && t.guessed,
    item.isGerminationGuessed && t.germinationGuessed,
    item.hasUncountedStock && t.uncounted,
    item.hasExpiredStock && t.expired,
  ];
  return remarks.filter(Boolean).join(", ");
}

/** "300 g", "50 seeds" or "10 tubers". */
export function formatAmount(amount: number, { unit, boughtAs }: ShoppingItem, locale: Locale): string {
  const { language } = locale;
  const [one = "", many = ""] = messages[language].pieces[boughtAs];
  return unit === "grams" ? formatWeight(amount, locale) : counted(language)(amount, one, many);
}

export function formatExtent({ plants, squareMetres }: ShoppingItem, locale: Locale): string {
  const { language } = locale;
  const [one = "", many = ""] = messages[language].pieces.plants;
  return [
    squareMetres > 0 && formatArea(squareMetres, locale),
    plants > 0 && counted(language)(plants, one, many),
  ]
    .filter(Boolean)
    .join(", ");
}
