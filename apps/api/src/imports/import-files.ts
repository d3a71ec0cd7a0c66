import { readPlantFiles } from "@hortulus/import";
import type { InputFile } from "@hortulus/import";
import type { ImportReport } from "@hortulus/shared";
import type { EntityManager } from "@mikro-orm/sql";
import { loadKnownNames } from "../catalogue/known-names.ts";
import { importIntoCatalogue } from "./into-catalogue.ts";
import { importIntoSeedBox } from "./into-seed-box.ts";
import { progressOf } from "./run.ts";
import type { ImportRun } from "./run.ts";

/** Imports the files in order, as one transaction. Throws `UnreadableFileError` before it changes anything. */
export async function importFiles(
  em: EntityManager,
  inputs: readonly InputFile[],
  run: ImportRun = {},
): Promise<ImportReport> {
  await progressOf("reading", run)(0);
  const read = await readPlantFiles(inputs, run, await loadKnownNames(em));
  const files = read.map((file, index) => ({ ...file, name: inputs[index]?.name ?? "" }));
  return run.into === "seeds" ? importIntoSeedBox(em, files, run) : importIntoCatalogue(em, files, run);
}
