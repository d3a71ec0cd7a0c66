import type { ImportReport } from "@hortulus/shared";
import type { EntityManager } from "@mikro-orm/sql";
import { LOCAL_GARDENER_ID } from "../accounts/user-entity.ts";
import { inTransaction } from "../database/transaction.ts";
import { fillSeedBox } from "./fill-seed-box.ts";
import { packetEditKept, warningAt } from "./problems.ts";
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
    const { changes, importId, kept, ...counts } = await fillSeedBox(
      { em: transaction, userId: run.userId ?? LOCAL_GARDENER_ID },
      files.flatMap((file) => file.packets),
      { ...run, files: files.map(({ name }) => name), save: isCommitted(files, run) },
    );
    await progressOf("indexing", run)(1);
    const keptRows = new Set(kept);
    const told = files.map((file) => ({
      ...file,
      problems: [
        ...file.problems,
        ...file.packets
          .filter((row) => keptRows.has(row))
          .map((row) =>
            warningAt({ ...row, column: null }, packetEditKept(row.uniqueName), run.language ?? "en"),
          ),
      ],
    }));
    return {
      ...reportOn(told, counts, run),
      ...(run.dryRun && { seedChanges: changes }),
      ...(importId !== undefined && { importId }),
    };
  });
}
