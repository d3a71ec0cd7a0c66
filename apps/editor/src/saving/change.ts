import { applyEdits } from "@hortulus/garden";
import { editedId, THING_LISTS } from "@hortulus/shared";
import type { Garden, GardenEdits, Planting } from "@hortulus/shared";

/** What a change's plantings refer to, so that it can be shown before the server has it. */
export type References = Partial<Pick<Garden, "plants" | "seeds">>;

export interface Step extends References {
  edits: GardenEdits;
}

/** As it is stored in the browser. Later releases must still read it. */
export interface PendingChange extends Step {
  changeId: string;
  /** Milliseconds since 1970. Changes to one thing are sent in this order. */
  madeAt: number;
  /** It builds on a change that was discarded. */
  isBaseless?: boolean;
  /** Goes up each time that it is rewritten, so that tabs agree on the latest. */
  edition?: number;
}

function including<Thing extends { id: number }>(known: Thing[], more: Thing[] = []): Thing[] {
  const missing = more.filter(({ id }) => !known.some((thing) => thing.id === id));
  return missing.length > 0 ? [...known, ...missing] : known;
}

export function withStep(garden: Garden, { edits, plants, seeds }: Step): Garden {
  return {
    ...applyEdits(garden, edits),
    plants: including(garden.plants, plants),
    seeds: including(garden.seeds, seeds),
  };
}

export function plantingsIn({ plantings = [] }: GardenEdits): Planting[] {
  return plantings.flatMap(({ before, after }) => [before ?? [], after ?? []].flat());
}

/** A step carries all that it refers to: by the time it is undone or saved to a file, the garden may not. */
export function stepIn(garden: Garden | null, { edits, plants, seeds }: Step): Step {
  const touched = plantingsIn(edits);
  const plantIds = new Set(touched.map(({ plantId }) => plantId));
  const seedIds = new Set(touched.map(({ seedId }) => seedId));
  return {
    edits,
    plants: including(garden?.plants.filter(({ id }) => plantIds.has(id)) ?? [], plants),
    seeds: including(garden?.seeds.filter(({ id }) => seedIds.has(id)) ?? [], seeds),
  };
}

/** A key for each thing that it edits. Changes that share none can be applied in any order. */
export function thingsOf({ edits }: Step): string[] {
  return [
    ...(edits.settings ? ["settings"] : []),
    ...THING_LISTS.flatMap((list) => edits[list]?.map((edit) => `${list} ${editedId(edit)}`) ?? []),
  ];
}
