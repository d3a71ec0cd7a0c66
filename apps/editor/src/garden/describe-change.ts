import { clashes, rebaseEdits, settingsOf } from "@hortulus/garden";
import { editedId } from "@hortulus/shared";
import type { Edit, Garden, Language } from "@hortulus/shared";
import { labelName } from "../plants/names.ts";
import type { Step } from "../saving/change.ts";
import { messages } from "./save-messages.ts";

const MAX_NAMES = 3;

function clashing<Thing extends { id: string }>(edits: Edit<Thing>[] = [], things: Thing[]): Edit<Thing>[] {
  const stored = new Map(things.map((thing) => [thing.id, thing]));
  return edits.filter((edit) => clashes(edit, stored.get(editedId(edit))));
}

function namesIn(
  { edits: { settings, plantings = [], areas = [], structures = [] }, plants = [] }: Step,
  language: Language,
): string[] {
  const t = messages[language];
  const plantIds = new Set(plantings.map(({ before, after }) => (after ?? before)?.plantId));
  return [
    ...plants
      .filter(({ id }) => plantIds.has(id))
      .map((plant) =>
        labelName(plant, { language })
          .map(({ text }) => text)
          .join(""),
      ),
    ...(areas.length > 0 ? [t.areas(areas.length)] : []),
    ...(structures.length > 0 ? [t.structures(structures.length)] : []),
    ...(settings ? [t.settings] : []),
  ];
}

/** The things that a change is about, such as "Leek, 2 areas". Given the server's garden, those that clash with it. */
export function describeChange(step: Step, language: Language, server?: Garden | null): string {
  const { settings, plantings, areas, structures } = step.edits;
  const edits = server && {
    settings: settings && clashes(settings, settingsOf(server)) ? settings : undefined,
    plantings: clashing(plantings, server.plantings),
    areas: clashing(areas, server.areas),
    structures: clashing(structures, server.structures ?? []),
  };
  const clashingNames = edits ? namesIn({ ...step, edits }, language) : [];
  const names = clashingNames.length > 0 ? clashingNames : namesIn(step, language);
  return names.slice(0, MAX_NAMES).join(", ") + (names.length > MAX_NAMES ? ", …" : "");
}

/** The notes that were written elsewhere, and that keeping the change would replace or remove. */
export function notesAtStake({ edits }: Step, server: Garden): string[] {
  const known = new Map(edits.plantings?.map((edit) => [editedId(edit), edit.before?.note]));
  return (rebaseEdits(edits, server).plantings ?? []).flatMap(({ before, after }) =>
    before?.note && ![after?.note, known.get(before.id)].includes(before.note) ? before.note : [],
  );
}
