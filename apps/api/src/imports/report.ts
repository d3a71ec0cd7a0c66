import type { ImportReport, PlantChange } from "@hortulus/shared";
import type { CatalogueDraft } from "../catalogue/draft.ts";
import type { StoredPlant } from "../catalogue/plant-entity.ts";
import type { MergedRow } from "./merge-file.ts";

/** A plant counts with its first row; its later rows are unchanged. */
export function countRows(
  draft: CatalogueDraft,
  rows: MergedRow[],
): Pick<ImportReport, "created" | "updated" | "unchanged"> {
  const counts = { created: 0, updated: 0, unchanged: 0 };
  const seen = new Set<StoredPlant>();
  for (const { plant, familyHolder } of rows) {
    const changesFamily =
      familyHolder && draft.changesTo(familyHolder).some(({ field }) => field === "family");
    if (seen.has(plant)) counts.unchanged++;
    else if (draft.isNew(plant)) counts.created++;
    else if (changesFamily || draft.changesTo(plant).length > 0) counts.updated++;
    else counts.unchanged++;
    seen.add(plant);
  }
  return counts;
}

export function listChanges(draft: CatalogueDraft): PlantChange[] {
  return draft.plants
    .sort((a, b) => (a.nameKey < b.nameKey ? -1 : 1))
    .flatMap((plant): PlantChange[] => {
      const fields = draft.changesTo(plant);
      const action = draft.isNew(plant) ? "create" : "update";
      return action === "create" || fields.length > 0
        ? [{ uniqueName: plant.uniqueName, action, fields }]
        : [];
    });
}
