import type { ReadOptions } from "@hortulus/shared";
import type { PlantFile } from "./plant-file.ts";
import { readPlantFile } from "./read-plant-file.ts";

/** Reads bytes, or text whose lines may be indented. `plants` has each record's name and values in one object. */
export async function read(
  content: string | Uint8Array,
  options?: ReadOptions,
): Promise<PlantFile & { plants: object[] }> {
  const bytes = typeof content === "string" ? Buffer.from(content.trim().replace(/^ +/gm, "")) : content;
  const file = await readPlantFile({ name: "list", bytes }, options);
  return { ...file, plants: file.records.map(({ name, values }) => ({ name: name?.uniqueName, ...values })) };
}
