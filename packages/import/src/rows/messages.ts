import { quote } from "../cells/cell.ts";
import { finding } from "../wording.ts";
import type { Finding } from "../wording.ts";

export const say = {
  noName: finding("no-name", "The row has no name.", "Die Zeile hat keinen Namen."),
  onlyName: ({ code, wording }: Finding): Finding =>
    finding(
      code,
      `${wording.en} The species is added without the row's values.`,
      `${wording.de} Die Art wird ohne die Werte der Zeile angelegt.`,
    ),
  extraCells: finding(
    "extra-cells",
    "The row has more cells than the header, so they may be shifted. Put quotes around a cell that holds the separator.",
    "Die Zeile hat mehr Zellen als die Überschrift, also sind sie vielleicht verrutscht. Setze eine Zelle, die das Trennzeichen enthält, in Anführungszeichen.",
  ),
  shiftedValues: finding(
    "shifted-cells",
    "The row has more cells than the header and they seem to be shifted, so its values were left out.",
    "Die Zeile hat mehr Zellen als die Überschrift, und sie scheinen verrutscht. Ihre Werte wurden darum weggelassen.",
  ),
  nul: finding(
    "bad-value",
    "The cell holds a NUL character, which cannot be stored.",
    "Die Zelle enthält ein NUL-Zeichen, das sich nicht speichern lässt.",
  ),
  severalLines: (text: string): Finding =>
    finding(
      "bad-name",
      `${quote(text)} runs over several lines. Is a quote not closed?`,
      `${quote(text)} geht über mehrere Zeilen. Fehlt ein Anführungszeichen?`,
    ),
  heading: (text: string): Finding =>
    finding(
      "heading",
      `${quote(text)} stands alone and was taken for a heading.`,
      `${quote(text)} steht allein und wurde als Zwischenüberschrift gelesen.`,
    ),
  unlikelySize: (metres: number, { isHerb, isHeight }: { isHerb: boolean; isHeight: boolean }): Finding =>
    finding(
      "implausible-size",
      `${isHerb ? "A herb" : "A plant"} ${metres} m ${isHeight ? "high" : "wide"} is not likely. Check its unit.`,
      `Eine ${isHerb ? "krautige " : ""}Pflanze von ${metres.toLocaleString("de")} m ${isHeight ? "Höhe" : "Breite"} ist unwahrscheinlich. Prüfe die Einheit.`,
    ),
  outvoted: (genus: string, kept: string, dropped: string): Finding =>
    finding(
      "two-families",
      `${genus} belongs to ${kept}, as other rows or the catalogue say, so ${dropped} was left out.`,
      `${genus} gehört laut anderen Zeilen oder dem Katalog zu den ${kept}. ${dropped} wurde darum weggelassen.`,
    ),
  mistypedFamily: (typed: string, near: string): Finding =>
    finding(
      "near-twin",
      `${typed} looks like a typo for ${near}, and was left out.`,
      `${typed} sieht wie ein Tippfehler für ${near} aus und wurde weggelassen.`,
    ),
  notInCatalogue: (name: string): Finding =>
    finding(
      "not-in-catalogue",
      `A packet needs a species of the catalogue, and ${name} is none. Choose one, or add the plant first.`,
      `Ein Tütchen braucht eine Art aus dem Katalog, und ${name} ist keine. Wähle eine, oder leg die Pflanze zuerst an.`,
    ),
  packetOf: (text: string, plant: string): Finding =>
    finding(
      "guessed-packet",
      `${quote(text)} was taken for a packet of ${plant}.`,
      `${quote(text)} wurde als Tütchen von ${plant} gelesen.`,
    ),
  noAmount: (text: string): Finding =>
    finding(
      "kept-as-note",
      `${quote(text)} is no amount in grams or seeds, and was kept in the notes. For bare numbers, choose the column's unit (--unit).`,
      `${quote(text)} ist keine Menge in Gramm oder Korn und steht darum in den Notizen. Wähle für bloße Zahlen die Einheit der Spalte (--unit).`,
    ),
  notThousands: (text: string): Finding =>
    finding(
      "ambiguous-number",
      `${quote(text)} was read as a decimal, not as thousands.`,
      `${quote(text)} wurde als Dezimalzahl gelesen, nicht als Tausender.`,
    ),
  noYear: (text: string): Finding =>
    finding(
      "kept-as-note",
      `${quote(text)} is no year of harvest like 2025, and was kept in the notes.`,
      `${quote(text)} ist kein Erntejahr wie 2025 und steht darum in den Notizen.`,
    ),
  shortened: (text: string, length: number): Finding =>
    finding(
      "shortened",
      `${quote(text)} was cut to ${length} characters.`,
      `${quote(text)} wurde auf ${length} Zeichen gekürzt.`,
    ),
};
