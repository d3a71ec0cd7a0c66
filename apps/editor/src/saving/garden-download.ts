import { toGardenFile } from "@hortulus/garden";
import { DEFAULT_SETTINGS } from "@hortulus/shared";
import type { Garden } from "@hortulus/shared";
import { download } from "../ui/download.ts";
import { withStep } from "./change.ts";
import type { GardenSession } from "./garden-session.ts";

/** A garden file with the unsent changes, made without the server. If the garden is not known, it holds only those. */
export function downloadGarden({ id, store }: GardenSession, fallbackName: string, picture?: string): void {
  const { garden: shown, entries } = store.getState();
  const things = { plantings: [], areas: [], plants: [], seeds: [] };
  const empty: Garden = { ...DEFAULT_SETTINGS, ...things, id, name: fallbackName, revision: 0 };
  const garden = shown ?? entries.reduce((sum, { change }) => withStep(sum, change), empty);
  const planted = new Set(garden.plantings.map(({ plantId }) => plantId));
  const file = toGardenFile(
    { ...garden, plants: garden.plants.filter((plant) => planted.has(plant.id)) },
    picture,
  );
  download(`${garden.name}.json`, new Blob([JSON.stringify(file)], { type: "application/json" }));
}
