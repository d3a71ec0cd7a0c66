import { quote } from "./cells/cell.ts";
import { finding } from "./wording.ts";
import type { Finding, Wording } from "./wording.ts";

const MAX_LISTED_HEADERS = 8;

export const say = {
  cannotImport: (file: string, cause: Wording): Wording => ({
    en: `${file} cannot be imported. ${cause.en}`,
    de: `Die Datei ${file} lässt sich nicht importieren. ${cause.de}`,
  }),
  empty: { en: "It is empty.", de: "Sie ist leer." },
  noSheet: (sheet: string, sheets: string): Wording => ({
    en: `It has no sheet ${quote(sheet)}. Its sheets: ${sheets || "none"}.`,
    de: `Sie hat kein Blatt ${quote(sheet)}. Ihre Blätter: ${sheets || "keine"}.`,
  }),
  noColumn: (flag: string, key: string): Wording => ({
    en: `${flag}: there is no column ${quote(key)}.`,
    de: `${flag}: Es gibt keine Spalte ${quote(key)}.`,
  }),
  notOfSource: (source: string, header: string): Wording => ({
    en: `It does not read as ${source}: it has no names in a column ${quote(header)}.`,
    de: `Sie lässt sich nicht als ${source} lesen: Es gibt keine Namen in einer Spalte ${quote(header)}.`,
  }),
  onlySymbols: {
    en: "Its plants are known only by their USDA symbol. Join it with the USDA checklist in a spreadsheet first.",
    de: "Ihre Pflanzen haben nur ein USDA-Kürzel. Verknüpfe sie zuerst in einer Tabellenkalkulation mit der USDA-Liste.",
  },
  noNames(headers: readonly string[]): Wording {
    const listed =
      headers.slice(0, MAX_LISTED_HEADERS).join(", ").slice(0, 300) +
      (headers.length > MAX_LISTED_HEADERS ? ", …" : "");
    return {
      en: `No column of plant names was found among: ${listed}. Give it a header such as "Latin name" or "Plant" (--map "Header=name").`,
      de: `Keine dieser Spalten enthält Pflanzennamen: ${listed}. Gib ihr eine Überschrift wie "Botanischer Name" oder "Pflanze" (--map "Überschrift=name").`,
    };
  },
  unclearChoice: (row: number): Wording => ({
    en: `--choose: several sheets or files have a row ${row}. Say which one is meant.`,
    de: `--choose: Mehrere Blätter oder Dateien haben eine Zeile ${row}. Gib an, welche gemeint ist.`,
  }),
  unusedChoice: (row: number): Finding =>
    finding(
      "unused-choice",
      `A plant was chosen for row ${row}, which is no row of plants.`,
      `Für Zeile ${row} wurde eine Pflanze gewählt, aber sie ist keine Pflanzenzeile.`,
    ),
  sheetWithoutNames: (sheet: string): Finding =>
    finding(
      "sheet-left-out",
      `The sheet ${quote(sheet)} has no column of plant names and was left out.`,
      `Das Blatt ${quote(sheet)} hat keine Spalte mit Pflanzennamen und wurde weggelassen.`,
    ),
  hiddenSheet: (sheet: string): Finding =>
    finding(
      "hidden-sheet",
      `The sheet ${quote(sheet)} is hidden and was left out. To read it, unhide it or name it (--sheet).`,
      `Das Blatt ${quote(sheet)} ist ausgeblendet und wurde weggelassen. Um es zu lesen, blende es ein oder nenne es (--sheet).`,
    ),
};
