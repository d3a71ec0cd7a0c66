import type { ImportReport } from "@hortulus/shared";
import type { EntityManager } from "@mikro-orm/sql";
import { vacuumAfter } from "../catalogue/derive.ts";
import { CatalogueDraft } from "../catalogue/draft.ts";
import { queueForCatalogue } from "../catalogue/lock.ts";
import { inTransaction } from "../database/transaction.ts";
import { recordCatalogueImport } from "../history/record.ts";
import { mergeFile } from "./merge-file.ts";
import type { MergedRow } from "./merge-file.ts";
import { countRows, listChanges, reportOn } from "./report.ts";
import type { NamedFile } from "./report.ts";
import { progressOf } from "./run.ts";
import type { ImportRun } from "./run.ts";

async function mergeAndSave(
  em: EntityManager,
  files: NamedFile[],
  run: ImportRun,
): Promise<{ report: ImportReport; saved: number }> {
  const draft = await CatalogueDraft.begin(em);
  const merged: (NamedFile & { rows: MergedRow[] })[] = [];
  for (const file of files) {
    await progressOf("comparing", run)(merged.length / files.length);
    const source = file.source === "native" ? "table" : file.source;
    const rules = {
      source,
      overwrite: run.overwrite ?? false,
      language: run.language,
      mayCreate: () => !run.existingOnly,
    } as const;
    merged.push({ ...file, ...(await mergeFile(draft, file, rules)) });
  }
  await draft.linkFamilies();

  const report = reportOn(
    merged,
    countRows(
      draft,
      merged.flatMap((file) => file.rows),
    ),
    run,
  );
  if (run.dryRun) report.changes = listChanges(draft);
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

export async function importIntoCatalogue(
  em: EntityManager,
  files: NamedFile[],
  run: ImportRun,
): Promise<ImportReport> {
  const { report, saved } = await queueForCatalogue(em, () =>
    inTransaction(em, (transaction) => mergeAndSave(transaction, files, run)),
  );
  await vacuumAfter(em, saved);
  return report;
}
