import { readFile } from "node:fs/promises";
import { readPlantFiles } from "@hortulus/import";

export interface CataloguePlant {
  /** The unique name alone, as a list like the others. */
  latin: string[];
  synonyms: string[];
  en: string[];
  de: string[];
  edibleUses: string;
}

export async function readCatalogue(paths: readonly string[]): Promise<CataloguePlant[]> {
  const files = await readPlantFiles(
    await Promise.all(paths.map(async (name) => ({ name, bytes: await readFile(name) }))),
  );
  return files
    .flatMap(({ records }) => records)
    .map(({ name, values }) => ({
      latin: [name.uniqueName],
      synonyms: values.synonyms ?? [],
      en: values.commonNameEn ?? [],
      de: values.commonNameDe ?? [],
      edibleUses: values.edibleUsesEn ?? "",
    }));
}
