import { defineMessages } from "../i18n/define-messages.ts";

export const messages = defineMessages({
  en: {
    calendar: "Calendar",
    print: "Print",
    exportIcal: "Export as iCalendar",
    plant: "Plant",
    today: "today",
    tasks: { sowingOutdoors: "Sow or plant out", harvestTime: "Harvest" },
    now: (halfMonth: string) => `Now, in ${halfMonth}`,
    nothingNow: "nothing",
    empty: "No sowing or harvest times yet.",
    emptyHint: "Put some vegetables or fruit on the map, and their seasons appear here.",
    withoutTimes: "No times are known for:",
  },
  de: {
    calendar: "Kalender",
    print: "Drucken",
    exportIcal: "Als iCalendar exportieren",
    plant: "Pflanze",
    today: "heute",
    tasks: { sowingOutdoors: "Säen oder auspflanzen", harvestTime: "Ernten" },
    now: (halfMonth) => `Jetzt, ${halfMonth}`,
    nothingNow: "nichts",
    empty: "Noch keine Saat- oder Erntezeiten.",
    emptyHint: "Setz Gemüse oder Obst in den Plan, dann stehen hier ihre Zeiten.",
    withoutTimes: "Keine Zeiten bekannt für:",
  },
});
