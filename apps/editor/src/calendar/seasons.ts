import { nameToText, shiftHalfMonth } from "@hortulus/shared";
import type { Garden, Language, PlantSummary } from "@hortulus/shared";
import { labelName } from "../plants/names.ts";

export const TASKS = ["sowingOutdoors", "harvestTime"] as const;
export type Task = (typeof TASKS)[number];

/** One plant's year in one garden. The half-months are the garden's own, shifted in the south. */
export interface Season extends Record<Task, number[]> {
  key: string;
  plant: PlantSummary;
  additionalName: string | null;
  /** The short name. */
  name: string;
}

/** One for each plant and seed name in the garden, by name. */
export function seasonsOf({ plantings, plants, seeds, hemisphere }: Garden, language: Language): Season[] {
  const plantsById = new Map(plants.map((plant) => [plant.id, plant]));
  const seedNames = new Map(seeds.map(({ id, additionalName }) => [id, additionalName]));
  const shifted = (halfMonths: number[] | null): number[] =>
    (halfMonths ?? []).map((halfMonth) => shiftHalfMonth(halfMonth, hemisphere));
  const seasons = new Map<string, Season>();
  for (const { plantId, seedId } of plantings) {
    const plant = plantsById.get(plantId);
    const additionalName = seedNames.get(seedId ?? 0) ?? null;
    const key = `${plantId}-${encodeURIComponent(additionalName ?? "")}`;
    if (!plant || seasons.has(key)) continue;
    const name = nameToText(labelName(plant, { language, additionalName }));
    seasons.set(key, {
      key,
      plant,
      additionalName,
      name,
      sowingOutdoors: shifted(plant.sowingOutdoors),
      harvestTime: shifted(plant.harvestTime),
    });
  }
  return [...seasons.values()].sort((a, b) => a.name.localeCompare(b.name, language));
}
