import { defineMessages } from "../i18n/define-messages.ts";
import { counted } from "../i18n/format.ts";

const en = counted("en");
const de = counted("de");

export const historyMessages = defineMessages({
  en: {
    history: "Past imports",
    none: "There is no import to undo.",
    howMuch: (count: number) => `The last ${count} imports are kept and can be undone.`,
    undo: "Undo",
    undoLater: "You can also undo it later, under “Past imports”.",
    confirmUndo: {
      catalogue:
        "The values that this import replaced come back, and the plants that it added are removed. What was edited or imported since stays, and so do plants that are in use.",
      seeds:
        "The values that this import replaced come back, and the packets that it added are removed. Packets that were edited or planted since stay.",
    },
    undoneAt: (time: string) => `Undone on ${time}`,
    undone: "The import is undone.",
    things: {
      catalogue: (count: number) => en(count, "plant", "plants"),
      seeds: (count: number) => en(count, "packet", "packets"),
    },
    outcome: (restored: string, removed: string) => `${restored} restored, ${removed} removed.`,
    kept: "Kept",
    reasons: {
      edited: "edited since",
      "imported again": "changed by a later import",
      planted: "planted in a garden",
      "in a seed box": "in a seed box",
      "has descendants": "has plants below it",
    },
  },
  de: {
    history: "Frühere Importe",
    none: "Es gibt keinen Import zum Rückgängigmachen.",
    howMuch: (count) => `Die letzten ${count} Importe werden aufbewahrt und lassen sich rückgängig machen.`,
    undo: "Rückgängig",
    undoLater: "Du kannst ihn auch später rückgängig machen, unter „Frühere Importe“.",
    confirmUndo: {
      catalogue:
        "Die Werte, die dieser Import ersetzt hat, kommen zurück, und die Pflanzen, die er angelegt hat, werden entfernt. Was seitdem bearbeitet oder importiert wurde, bleibt, ebenso Pflanzen, die verwendet werden.",
      seeds:
        "Die Werte, die dieser Import ersetzt hat, kommen zurück, und die Tütchen, die er angelegt hat, werden entfernt. Tütchen, die seitdem bearbeitet oder gepflanzt wurden, bleiben.",
    },
    undoneAt: (time) => `Rückgängig gemacht am ${time}`,
    undone: "Der Import ist rückgängig gemacht.",
    things: {
      catalogue: (count) => de(count, "Pflanze", "Pflanzen"),
      seeds: (count) => de(count, "Tütchen", "Tütchen"),
    },
    outcome: (restored, removed) => `${restored} wiederhergestellt, ${removed} entfernt.`,
    kept: "Behalten",
    reasons: {
      edited: "seitdem bearbeitet",
      "imported again": "von einem späteren Import geändert",
      planted: "in einem Garten gepflanzt",
      "in a seed box": "in einer Saatgutbox",
      "has descendants": "hat untergeordnete Pflanzen",
    },
  },
});
