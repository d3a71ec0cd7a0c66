import type { HortulusClient, Planting } from "@hortulus/sdk";

const SIDE_CM = 10_000;
const KINDS_OF_PLANT = 100;
/** Steps of this share of a turn spread any number of points evenly. */
const GOLDEN_SHARE = (Math.sqrt(5) - 1) / 2;

/** A hectare with a shady half, and that many plantings of the most prominent plants. */
export async function plantGarden({ gardens, plants }: HortulusClient, count: number): Promise<number> {
  const { results } = await plants.list({ sort: "prominence", perPage: KINDS_OF_PLANT });
  const { id } = await gardens.create({
    name: `${count} plantings`,
    width: SIDE_CM,
    length: SIDE_CM,
    hardinessZone: 7,
  });
  const plantings = Array.from({ length: count }, (_, index): Planting => ({
    id: `p${index}`,
    plantId: results[index % results.length]?.id ?? 0,
    x: Math.round(SIDE_CM * ((0.5 + index * GOLDEN_SHARE) % 1)),
    y: Math.round(SIDE_CM * ((0.5 + index / count) % 1)),
  }));
  const corners = [
    { x: 0, y: 0 },
    { x: SIDE_CM, y: 0 },
    { x: 0, y: SIDE_CM },
  ];
  await gardens.change({
    id,
    plantings: plantings.map((after) => ({ after })),
    areas: [{ after: { id: "shade", kind: "shade", value: "partial shade", corners } }],
  });
  return id;
}
