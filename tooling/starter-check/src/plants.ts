import { readPlantFiles } from "@hortulus/import";
import type { InputFile } from "@hortulus/import";
import type { PlantName, PlantValues } from "@hortulus/shared";

export type Values = Partial<PlantValues>;

export interface NamedValues extends Values {
  name: PlantName;
}

/** The rows that have a Latin name. */
export async function readPlants(inputs: readonly InputFile[]): Promise<NamedValues[]> {
  const files = await readPlantFiles(inputs);
  return files.flatMap(({ records }) => records).map(({ name, values }) => ({ ...values, name }));
}
