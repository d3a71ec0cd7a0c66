import { readPlantFile } from "@hortulus/import";
import type { InputFile } from "@hortulus/import";
import type { PlantName, PlantValues } from "@hortulus/shared";

export type Values = Partial<PlantValues>;

export interface NamedValues extends Values {
  name: PlantName;
}

/** The rows that have a Latin name. */
export async function readPlants(inputs: readonly InputFile[]): Promise<NamedValues[]> {
  const files = await Promise.all(inputs.map((input) => readPlantFile(input)));
  return files
    .flatMap(({ records }) => records)
    .flatMap(({ name, values }) => (name ? { ...values, name } : []));
}
