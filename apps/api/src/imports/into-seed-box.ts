import type { ImportReport } from "@hortulus/shared";
import type { EntityManager } from "@mikro-orm/sql";
import { LOCAL_GARDENER_ID } from "../accounts/user-entity.ts";
import { inTransaction } from "../database/transaction.ts";
import { fillSeedBox } from "./fill-seed-box.ts";
import { isCommitted, reportOn } from "./report.ts";
import type { NamedFile } from "./report.ts";
import { progressOf } from "./run.ts";
import type { ImportRun } from "./run.ts";

export function importIntoSeedBox(
  em: EntityManager,
  files: NamedFile[],
  run: ImportRun,
): Promise<ImportReport> {
  return inTransaction(em, async (transaction) => {
    await progressOf("comparing", run)(0);
    const { changes, importId, ...counts } = await fillSeedBox(
      { em: transaction, userId: run.userId ?? LOCAL_GARDENER_ID },
      files.flatMap((file) => file.packets),
      { files: files.map(({ name }) => name), save: isCommitted(files, run) },
    );
    await progressOf("indexing", run)(1);
    return {
      ...reportOn(files, counts, run),
      ...(run.dryRun && { seedChanges: changes }),
      ...(importId !== undefined && { importId }),
    };
  });
}
