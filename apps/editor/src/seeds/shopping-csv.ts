import { nameToText } from "@hortulus/shared";
import type { ShoppingItem } from "@hortulus/shared";
import { convert, MEASURES } from "../i18n/units.ts";
import type { Locale } from "../i18n/units.ts";
import { completeName } from "../plants/names.ts";
import { messages } from "./messages.ts";
import { remarksOn } from "./shopping-words.ts";

/** For the spreadsheet of that language: German ones expect semicolons and decimal commas. */
export function shoppingCsv(items: readonly ShoppingItem[], { language, units }: Locale): string {
  const [weightUnit, areaUnit] = [MEASURES.weight[units], MEASURES.area[units]];
  const weight = (grams: number | null): number | null => grams && convert(grams, "g", weightUnit);
  const t = messages[language];
  // The apostrophe keeps a spreadsheet from running the text as a formula.
  const text = (words: string): string => `"${words.replace(/^(?=[=+\-@\t\r])/, "'").replaceAll('"', '""')}"`;
  const number = (value: number | null): string =>
    value?.toLocaleString(language, { useGrouping: false }) ?? "";
  const rows = items.map((item) => [
    text(nameToText(completeName(item.plant, { language, additionalName: item.additionalName }))),
    number(item.plants),
    number(convert(item.squareMetres, "m²", areaUnit) || null),
    text(item.unit === "grams" ? weightUnit : (t.pieces[item.boughtAs][1] ?? "")),
    ...[item.needed, item.inStock, item.toBuy].map((amount) =>
      number(item.unit === "grams" ? weight(amount) : amount),
    ),
    number(weight(item.gramsToBuy)),
    text(remarksOn(item, language)),
  ]);
  const header = [
    t.plant,
    t.plants,
    t.area(areaUnit),
    t.unit,
    t.needed,
    t.inStock,
    t.toBuy,
    t.weight(weightUnit),
    t.remarks,
  ].map(text);
  return `\ufeff${[header, ...rows].map((row) => `${row.join(language === "de" ? ";" : ",")}\r\n`).join("")}`;
}
