import { setImmediate } from "node:timers/promises";
import { readPlantFile } from "@hortulus/import";
import type { InputFile, PlantFile } from "@hortulus/import";
import type { ImportOptions, ImportProblem, ImportProgress, ImportReport } from "@hortulus/shared";
import type { EntityManager } from "@mikro-orm/sql";
import { vacuumAfter } from "../catalogue/derive.ts";
import type { OnProgress } from "../catalogue/derive.ts";
import { CatalogueDraft } from "../catalogue/draft.ts";
import { queueForCatalogue } from "../catalogue/lock.ts";
import { inTransaction } from "../database/transaction.ts";
import { recordCatalogueImport } from "../history/record.ts";
import { mergeFile } from "./merge-file.ts";
import type { MergedFile } from "./merge-file.ts";
import { countRows, listChanges } from "./report.ts";

export interface ImportRun extends ImportOptions {
  onProgress?: (progress: ImportProgress) => void;
  /** Stops the import and leaves the catalogue as it was. */
  signal?: AbortSignal;
}

/** Where each step starts and ends on the progress bar, from the time that it takes. */
const STEP_SHARES = {
  reading: [0, 0.1],
  comparing: [0.1, 0.2],
  saving: [0.2, 0.4],
  indexing: [0.4, 1],
} satisfies Record<ImportProgress["step"], [number, number]>;

function progressOf(step: ImportProgress["step"], { onProgress, signal }: ImportRun): OnProgress {
  const [start, end] = STEP_SHARES[step];
  return async (done) => {
    onProgress?.({ step, fraction: start + (end - start) * done });
    // The embedded database never gives the event loop a turn, so nothing would be sent or heard.
    await setImmediate();
    signal?.throwIfAborted();
  };
}

const byPlace = (a: ImportProblem, b: ImportProblem): number =>
  (a.sheet ?? "").localeCompare(b.sheet ?? "") || (a.row ?? 0) - (b.row ?? 0);

async function mergeAndSave(
  em: EntityManager,
  files: (PlantFile & { name: string })[],
  run: ImportRun,
): Promise<{ report: ImportReport; saved: number }> {
  const draft = await CatalogueDraft.begin(em);
  const merged: MergedFile[] = [];
  for (const file of files) {
    await progressOf("comparing", run)(merged.length / files.length);
    const { rows, problems } = await mergeFile({ em, draft }, file, {
      source: file.source === "native" ? "table" : file.source,
      overwrite: run.overwrite ?? false,
      mayCreate: () => !run.existingOnly,
    });
    const located =
      files.length > 1 ? problems.map((problem) => ({ ...problem, file: file.name })) : problems;
    merged.push({ rows, problems: located.sort(byPlace) });
  }
  await draft.linkFamilies();

  const rows = merged.flatMap((file) => file.rows);
  const problems = merged.flatMap((file) => file.problems);
  const read = files.reduce((sum, { records, skipped }) => sum + records.length + skipped, 0);
  const report: ImportReport = {
    read,
    ...countRows(draft, rows),
    skipped: read - rows.length,
    problems,
    ignoredColumns: [...new Set(files.flatMap((file) => file.ignoredColumns))],
    columns: [],
    preview: [],
    doubts: [],
    sources: files.map((file) => file.source),
    committed: !run.dryRun && !(run.strict && problems.length > 0),
    ...(run.dryRun && { changes: listChanges(draft) }),
  };
  if (!report.committed) return { report, saved: 0 };
  const saved = await draft.save({
    onSaving: progressOf("saving", run),
    onIndexing: progressOf("indexing", run),
  });
  const importId = await recordCatalogueImport(
    { em, draft },
    { ...report, files: files.map(({ name }) => name) },
  );
  if (importId !== undefined) report.importId = importId;
  await progressOf("indexing", run)(1);
  return { report, saved };
}

/** Imports the files in order, as one transaction. Throws `UnreadableFileError` before it changes anything. */
export async function importFiles(
  em: EntityManager,
  inputs: readonly InputFile[],
  run: ImportRun = {},
): Promise<ImportReport> {
  const files: (PlantFile & { name: string })[] = [];
  for (const input of inputs) {
    await progressOf("reading", run)(files.length / inputs.length);
    files.push({ ...(await readPlantFile(input, run)), name: input.name });
  }
  const { report, saved } = await queueForCatalogue(em, () =>
    inTransaction(em, (transaction) => mergeAndSave(transaction, files, run)),
  );
  await vacuumAfter(em, saved);
  return report;
}
