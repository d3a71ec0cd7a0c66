import type { ReadOptions } from "@hortulus/shared";
import { SMALL_CATALOGUE } from "./known-for-test.ts";
import type { KnownNames } from "./names/known-names.ts";
import type { PlantFile } from "./plant-file.ts";
import { readPlantFiles } from "./read-plant-file.ts";

/** Reads bytes, or text whose lines may be indented. `plants` has each record's name and values in one object. */
export async function read(
  content: string | Uint8Array,
  options?: ReadOptions,
  known: KnownNames = SMALL_CATALOGUE,
): Promise<PlantFile & { plants: object[] }> {
  const bytes = typeof content === "string" ? Buffer.from(content.trim().replace(/^ +/gm, "")) : content;
  const [file] = await readPlantFiles([{ name: "list", bytes }], options, known);
  if (!file) throw new Error("No file was read.");
  return { ...file, plants: file.records.map(({ name, values }) => ({ name: name.uniqueName, ...values })) };
}
