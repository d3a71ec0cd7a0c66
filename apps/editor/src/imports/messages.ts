import { defineMessages } from "../i18n/define-messages.ts";
import { counted, formatNumber } from "../i18n/format.ts";

const en = counted("en");
const de = counted("de");

export const messages = defineMessages({
  en: {
    import: "Import",
    title: { catalogue: "Import a plant list", seeds: "Import a seed list" },
    chooseFiles: "Choose files, or drop them here",
    fileHint: {
      catalogue:
        "A spreadsheet, CSV or JSON with a plant in each row. You see how it is read before anything changes.",
      seeds:
        "A spreadsheet or CSV with a packet in each row: crop, variety, amount, year, supplier. You see how it is read before anything changes.",
    },
    otherFiles: "Other files",
    dryRun: "Nothing is changed until you confirm.",
    rowsWord: (count: number): string => (count === 1 ? "row" : "rows"),
    counts: { created: "new", updated: "updated", unchanged: "unchanged", skipped: "skipped" },
    row: (row: number) => `row ${row}`,
    showMore: (left: number) => `Show more (${formatNumber(left, "en")} left)`,
    showFewer: "Show fewer",
    toDecide: (count: number) => (count === 0 ? "All decided" : `${en(count, "row", "rows")} to decide`),
    doubts: "Which plant is meant?",
    alikeRows: (count: number) => `${en(count, "row", "rows")} of one kind`,
    takeFirst: (count: number) => `Take the first suggestion for ${en(count, "row", "rows")}`,
    clearChoices: "Clear these choices",
    otherPlant: "Another plant",
    plantFor: (text: string) => `The plant for “${text}”`,
    skip: "Skip",
    willBeSkipped: "Its values are left out unless you choose.",
    willBeGuessed: (name: string) => `Taken as ${name} unless you choose.`,
    stillChosen: "This row is no longer in doubt, but your choice still counts.",
    changes: "Changes",
    plants: {
      updated: (count: number) =>
        count === 0
          ? "No existing plant changes."
          : `${en(count, "existing plant changes", "existing plants change, the largest change first")}.`,
      created: (count: number) => en(count, "new plant", "new plants, with their genera and families"),
    },
    packets: {
      updated: (count: number) =>
        count === 0
          ? "No packet in the box changes."
          : `${en(count, "packet in the box changes", "packets in the box change")}.`,
      created: (count: number) => en(count, "new packet", "new packets"),
    },
    emptied: "empty",
    problems: "Problems",
    severities: { error: "Error", warning: "Warning" },
    moreAlike: (count: number) => `${formatNumber(count, "en")} more like it`,
    options: "Options",
    existingOnly: "Only add to plants that are already there",
    overwrite: "Replace values that were edited here",
    confirm: "Import now",
    imported: "The import is done.",
    nothingChanged: "The import changed nothing.",
    steps: { reading: "Reading", comparing: "Comparing", saving: "Saving", indexing: "Indexing" },
  },
  de: {
    import: "Importieren",
    title: { catalogue: "Pflanzenliste importieren", seeds: "Saatgutliste importieren" },
    chooseFiles: "Dateien wählen oder hierher ziehen",
    fileHint: {
      catalogue:
        "Eine Tabelle, CSV oder JSON mit einer Pflanze je Zeile. Bevor sich etwas ändert, siehst du, wie sie gelesen wird.",
      seeds:
        "Eine Tabelle oder CSV mit einem Tütchen je Zeile: Kultur, Sorte, Menge, Jahr, Herkunft. Bevor sich etwas ändert, siehst du, wie sie gelesen wird.",
    },
    otherFiles: "Andere Dateien",
    dryRun: "Bis du bestätigst, ändert sich nichts.",
    rowsWord: (count) => (count === 1 ? "Zeile" : "Zeilen"),
    counts: { created: "neu", updated: "geändert", unchanged: "unverändert", skipped: "übersprungen" },
    row: (row) => `Zeile ${row}`,
    showMore: (left) => `Mehr zeigen (noch ${formatNumber(left, "de")})`,
    showFewer: "Weniger zeigen",
    toDecide: (count) => (count === 0 ? "Alles geklärt" : `${de(count, "Zeile", "Zeilen")} zu klären`),
    doubts: "Welche Pflanze ist gemeint?",
    alikeRows: (count) => `${de(count, "Zeile", "Zeilen")} mit derselben Frage`,
    takeFirst: (count) => `Ersten Vorschlag für ${de(count, "Zeile", "Zeilen")} nehmen`,
    clearChoices: "Auswahl zurücknehmen",
    otherPlant: "Andere Pflanze",
    plantFor: (text) => `Die Pflanze für „${text}“`,
    skip: "Überspringen",
    willBeSkipped: "Ihre Werte bleiben weg, wenn du nichts wählst.",
    willBeGuessed: (name) => `Gilt als ${name}, wenn du nichts wählst.`,
    stillChosen: "Diese Zeile ist nicht mehr fraglich, aber deine Wahl gilt weiter.",
    changes: "Änderungen",
    plants: {
      updated: (count) =>
        count === 0
          ? "Keine vorhandene Pflanze ändert sich."
          : `${de(count, "vorhandene Pflanze ändert sich", "vorhandene Pflanzen ändern sich, die größte Änderung zuerst")}.`,
      created: (count) => de(count, "neue Pflanze", "neue Pflanzen, samt Gattungen und Familien"),
    },
    packets: {
      updated: (count) =>
        count === 0
          ? "Kein Tütchen in der Box ändert sich."
          : `${de(count, "Tütchen in der Box ändert sich", "Tütchen in der Box ändern sich")}.`,
      created: (count) => de(count, "neues Tütchen", "neue Tütchen"),
    },
    emptied: "leer",
    problems: "Probleme",
    severities: { error: "Fehler", warning: "Warnung" },
    moreAlike: (count) => `${de(count, "weiteres", "weitere")} dieser Art`,
    options: "Einstellungen",
    existingOnly: "Nur schon vorhandene Pflanzen ergänzen",
    overwrite: "Hier bearbeitete Werte ersetzen",
    confirm: "Jetzt importieren",
    imported: "Der Import ist fertig.",
    nothingChanged: "Der Import hat nichts geändert.",
    steps: { reading: "Lesen", comparing: "Vergleichen", saving: "Speichern", indexing: "Indizieren" },
  },
});
