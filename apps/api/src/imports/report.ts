import type { PlantFile } from "@hortulus/import";
import type { ImportOptions, ImportProblem, ImportReport, PlantChange } from "@hortulus/shared";
import type { CatalogueDraft } from "../catalogue/draft.ts";
import type { StoredPlant } from "../catalogue/plant-entity.ts";
import type { MergedRow } from "./merge-file.ts";

export interface NamedFile extends PlantFile {
  name: string;
}

type Counts = Pick<ImportReport, "created" | "updated" | "unchanged">;

const byPlace = (a: ImportProblem, b: ImportProblem): number =>
  (a.sheet ?? "").localeCompare(b.sheet ?? "") || (a.row ?? 0) - (b.row ?? 0);

export function isCommitted(files: readonly NamedFile[], { dryRun, strict }: ImportOptions): boolean {
  return !dryRun && !(strict && files.some(({ problems }) => problems.length > 0));
}

export function reportOn(files: readonly NamedFile[], counts: Counts, options: ImportOptions): ImportReport {
  const gathered = <Item>(itemsOf: (file: NamedFile) => Item[]): Item[] =>
    files.flatMap((file) =>
      files.length > 1 ? itemsOf(file).map((item) => ({ ...item, file: file.name })) : itemsOf(file),
    );
  const read = files.reduce(
    (sum, { records, packets, skipped }) => sum + records.length + packets.length + skipped,
    0,
  );
  return {
    read,
    ...counts,
    skipped: read - counts.created - counts.updated - counts.unchanged,
    problems: gathered(({ problems }) => problems.toSorted(byPlace)),
    ignoredColumns: [...new Set(files.flatMap((file) => file.ignoredColumns))],
    columns: gathered((file) => file.columns),
    preview: gathered((file) => file.preview),
    doubts: gathered((file) => file.doubts),
    sources: files.map((file) => file.source),
    committed: isCommitted(files, options),
  };
}

/** A plant counts with its first row; its later rows are unchanged. */
export function countRows(draft: CatalogueDraft, rows: MergedRow[]): Counts {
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
