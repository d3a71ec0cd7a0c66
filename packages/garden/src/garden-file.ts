import { gardenFileSchema, MAX_TEXT_LENGTH } from "@hortulus/shared";
import type { Garden, GardenFile } from "@hortulus/shared";

/** Inherited warnings can add up to more than a file may hold. The plant's own comes first. */
function fitWarning(warning: string | null = null): string | null {
  if (warning === null || warning.length <= MAX_TEXT_LENGTH) return warning;
  // Half a character would not be storable.
  return `${warning.slice(0, MAX_TEXT_LENGTH - 1).replace(/\p{Surrogate}$/u, "")}…`;
}

/** `picture` is the background's file, in base64. */
export function toGardenFile(garden: Garden, picture?: string): GardenFile {
  const names = new Map(garden.plants.map(({ id, uniqueName }) => [id, uniqueName]));
  const seeds = new Map(garden.seeds.map(({ id, additionalName }) => [id, { additionalName }]));
  const plantings = garden.plantings.map(({ plantId, seedId, ...planting }) => ({
    ...planting,
    plant: names.get(plantId),
    seed: seeds.get(seedId ?? 0),
  }));
  const plants = garden.plants.map((plant) => ({
    ...plant,
    warning: fitWarning(plant.warning),
    warningDe: fitWarning(plant.warningDe),
  }));
  return gardenFileSchema.parse({
    ...garden,
    format: "hortulus-garden",
    version: 1,
    plantings,
    plants,
    picture,
  });
}
