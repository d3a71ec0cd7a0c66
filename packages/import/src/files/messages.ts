import { MAX_IMPORT_BYTES } from "@hortulus/shared";
import {
  MAX_CELL_LENGTH,
  MAX_COLUMNS,
  MAX_JSON_DEPTH,
  MAX_ROWS,
  MAX_UNPACKED_BYTES,
  megabytes,
} from "../limits.ts";
import type { Finding, Wording } from "../wording.ts";

const sentences = (...parts: Wording[]): Wording => ({
  en: parts.map(({ en }) => en).join(" "),
  de: parts.map(({ de }) => de).join(" "),
});

const SPLIT = { en: "Split the list into several files.", de: "Teile die Liste auf mehrere Dateien auf." };
const SAVE_AS = { en: "Save it as XLSX or CSV.", de: "Speichere sie als XLSX oder CSV." };
const COPY_TABLE = {
  en: "Copy its table into a spreadsheet and save that as XLSX or CSV.",
  de: "Kopiere die Tabelle in eine Tabellenkalkulation und speichere sie als XLSX oder CSV.",
};
const UNPACK = { en: "Unpack it first.", de: "Entpacke es zuerst." };

const notRead = (en: string, de: string, advice: Wording): Wording =>
  sentences(
    { en: `It is ${en}, which is not read.`, de: `Die Datei ist ${de} und wird nicht gelesen.` },
    advice,
  );
const tooLarge = (en: string, de: string): Wording => sentences({ en, de }, SPLIT);

/** Why a file cannot be read at all. */
export const REFUSALS = {
  empty: { en: "It is empty.", de: "Die Datei ist leer." },
  pdf: notRead("a PDF", "ein PDF", COPY_TABLE),
  rtf: notRead("an RTF document", "ein RTF-Dokument", COPY_TABLE),
  word: notRead("a Word document", "ein Word-Dokument", COPY_TABLE),
  openDocument: notRead(
    "an OpenDocument text (.odt) or presentation",
    "ein OpenDocument-Text (.odt) oder eine Präsentation",
    COPY_TABLE,
  ),
  numbers: notRead("a Numbers document", "ein Numbers-Dokument", SAVE_AS),
  markup: notRead("HTML or XML without a table", "HTML oder XML ohne Tabelle", COPY_TABLE),
  otherArchive: sentences(
    { en: "It is a gzip, 7z or RAR archive.", de: "Die Datei ist ein gzip-, 7z- oder RAR-Archiv." },
    UNPACK,
  ),
  mixedArchive: sentences(
    {
      en: "It is a ZIP archive, but neither a Darwin Core archive nor one table.",
      de: "Die Datei ist ein ZIP-Archiv, aber weder ein Darwin-Core-Archiv noch eine einzelne Tabelle.",
    },
    UNPACK,
  ),
  picture: {
    en: "It is a picture. Type the list into a spreadsheet and save that as XLSX or CSV.",
    de: "Die Datei ist ein Bild. Tippe die Liste in eine Tabellenkalkulation und speichere sie als XLSX oder CSV.",
  },
  sqlite: {
    en: "It is an SQLite database. Export its table of plants as CSV.",
    de: "Die Datei ist eine SQLite-Datenbank. Exportiere ihre Pflanzentabelle als CSV.",
  },
  binary: {
    en: "It holds binary data, not a table. Save the list as CSV or XLSX.",
    de: "Die Datei enthält Binärdaten und keine Tabelle. Speichere die Liste als CSV oder XLSX.",
  },
  password: {
    en: "It is protected by a password. Open it and save a copy without one.",
    de: "Die Datei ist mit einem Passwort geschützt. Öffne sie und speichere eine Kopie ohne Passwort.",
  },
  damagedArchive: {
    en: "It is a damaged or encrypted ZIP, XLSX or ODS file. Save it again, without a password.",
    de: "Es ist eine beschädigte oder verschlüsselte ZIP-, XLSX- oder ODS-Datei. Speichere sie neu, ohne Passwort.",
  },
  damagedWorkbook: {
    en: "It is a damaged workbook, or an Office file of another kind. Open it and save it again as XLSX or CSV.",
    de: "Die Datei ist eine beschädigte Arbeitsmappe oder eine andere Office-Datei. Öffne sie und speichere sie neu als XLSX oder CSV.",
  },
  badMeta: {
    en: "Its meta.xml does not describe a Darwin Core archive.",
    de: "Ihre meta.xml beschreibt kein Darwin-Core-Archiv.",
  },
  noJsonList: { en: "Its JSON holds no list of plants.", de: "Ihr JSON enthält keine Liste von Pflanzen." },
  deepJson: {
    en: `Its JSON is nested more than ${MAX_JSON_DEPTH} levels deep.`,
    de: `Ihr JSON ist mehr als ${MAX_JSON_DEPTH} Ebenen tief verschachtelt.`,
  },
  manyKeys: {
    en: `Its objects have more than ${MAX_COLUMNS} different keys.`,
    de: `Ihre Objekte haben mehr als ${MAX_COLUMNS} verschiedene Schlüssel.`,
  },
  manyBytes: tooLarge(
    `It is larger than ${megabytes(MAX_IMPORT_BYTES)}.`,
    `Die Datei ist größer als ${megabytes(MAX_IMPORT_BYTES)}.`,
  ),
  manyUnpackedBytes: tooLarge(
    `It unpacks to more than ${megabytes(MAX_UNPACKED_BYTES)}.`,
    `Die Datei ist entpackt größer als ${megabytes(MAX_UNPACKED_BYTES)}.`,
  ),
  manyRows: tooLarge(`It has more than ${MAX_ROWS} rows.`, `Die Datei hat mehr als ${MAX_ROWS} Zeilen.`),
} satisfies Record<string, Wording>;

export const manyCells = (limit: number): Wording =>
  tooLarge(`It has more than ${limit} cells.`, `Die Datei hat mehr als ${limit} Zellen.`);

export const invalidJson = (detail: string): Wording => ({
  en: `It is not valid JSON: ${detail}`,
  de: `Die Datei ist kein gültiges JSON: ${detail}`,
});

export const missingPart = (location: string): Wording => ({
  en: `Its meta.xml names the file "${location}", which the archive does not hold.`,
  de: `Ihre meta.xml nennt die Datei "${location}", die im Archiv fehlt.`,
});

export const rowTooLong = (row: number): Wording => ({
  en: `Row ${row} is too long, or opens a quote that is never closed. A cell holds at most ${MAX_CELL_LENGTH} characters.`,
  de: `Zeile ${row} ist zu lang oder öffnet ein Anführungszeichen, das nie geschlossen wird. Eine Zelle fasst höchstens ${MAX_CELL_LENGTH} Zeichen.`,
});

export const openQuote = (row: number): Wording => ({
  en: `Row ${row} opens a quote (") that is not closed properly.`,
  de: `Zeile ${row} öffnet ein Anführungszeichen ("), das nicht richtig geschlossen wird.`,
});

export const unknownEncoding = (encoding: string): Wording => ({
  en: `The encoding "${encoding}" is not known. Try utf-8, utf-16 or windows-1252 (--encoding).`,
  de: `Die Kodierung "${encoding}" ist unbekannt. Versuche utf-8, utf-16 oder windows-1252 (--encoding).`,
});

export const guessedEncoding = (page: string): Wording => ({
  en: `The file is not UTF-8 and was read as ${page}. If names look wrong, save it as UTF-8 or name its encoding (--encoding).`,
  de: `Die Datei ist kein UTF-8 und wurde als ${page} gelesen. Wenn Namen falsch aussehen, speichere sie als UTF-8 oder gib ihre Kodierung an (--encoding).`,
});

export const garbledText = (sample: string): Wording => ({
  en: `The file holds "${sample}": it was once saved in the wrong encoding, so some names are garbled.`,
  de: `Die Datei enthält "${sample}": Sie wurde einmal in der falschen Kodierung gespeichert, daher sind manche Namen entstellt.`,
});

export const errorCell = (error?: string): Finding => ({
  code: "error-cell",
  wording: {
    en: `The cell shows ${error ? `the error ${error}` : "an error"} and was left empty.`,
    de: `Die Zelle zeigt ${error ? `den Fehler ${error}` : "einen Fehler"} und bleibt leer.`,
  },
});

export const UNCALCULATED_FORMULA: Finding = {
  code: "uncalculated-formula",
  wording: {
    en: "The cell's formula has no stored result, so it was left empty. Open the workbook, recalculate it and save it again.",
    de: "Zur Formel der Zelle ist kein Ergebnis gespeichert, daher bleibt sie leer. Öffne die Arbeitsmappe, berechne sie neu und speichere sie.",
  },
};

export const listLeftOut = (path: string): Finding => ({
  code: "list-left-out",
  wording: {
    en: `"${path}" does not look like a list of plants and was left out. If it is one, save it as a file of its own.`,
    de: `"${path}" sieht nicht nach einer Pflanzenliste aus und wurde ausgelassen. Ist es doch eine, speichere sie als eigene Datei.`,
  },
});
