import { defineMessages } from "../../i18n/define-messages.ts";

export const printMessages = defineMessages({
  en: {
    title: "Print",
    paper: "Paper",
    scale: "Scale",
    onePage: "one page",
    tiled: (count: number) => `${count} pages`,
    withPicture: "With the background picture",
    actualSize: "Print at 100%, and not “fit to page”, or the scale is off.",
    preview: "The first page",
    print: "Print",
    savePdf: "Save as PDF",
    unmarked: (count: number) =>
      `${count === 1 ? "One planting has" : `${count} plantings have`} no room for a number. Choose a larger scale.`,
    scaleIs: (scale: string) => `Scale ${scale}`,
    page: (number: number, count: number) => `Page ${number} of ${count}`,
    tile: (row: number, column: number) => `Row ${row}, column ${column}`,
    plants: ["No.", "Plant", "Count", "Spacing", "Where", "Notes"],
    features: ["", "Beds and structures", "Area", "Size", "Height", "Kind"],
    legend: ["", "Legend"],
  },
  de: {
    title: "Drucken",
    paper: "Papier",
    scale: "Maßstab",
    onePage: "eine Seite",
    tiled: (count) => `${count} Seiten`,
    withPicture: "Mit Hintergrundbild",
    actualSize: "Drucke mit 100 % und nicht „an Seite anpassen“, sonst stimmt der Maßstab nicht.",
    preview: "Die erste Seite",
    print: "Drucken",
    savePdf: "Als PDF speichern",
    unmarked: (count) =>
      `${count === 1 ? "Eine Pflanzung hat" : `${count} Pflanzungen haben`} keinen Platz für eine Nummer. Wähle einen größeren Maßstab.`,
    scaleIs: (scale) => `Maßstab ${scale}`,
    page: (number, count) => `Seite ${number} von ${count}`,
    tile: (row, column) => `Reihe ${row}, Spalte ${column}`,
    plants: ["Nr.", "Pflanze", "Anzahl", "Abstand", "Wo", "Notizen"],
    features: ["", "Beete und Bauwerke", "Fläche", "Größe", "Höhe", "Art"],
    legend: ["", "Legende"],
  },
});
