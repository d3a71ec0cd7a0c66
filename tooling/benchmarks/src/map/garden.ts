import type { HortulusClient, Planting, Structure } from "@hortulus/sdk";

const SIDE_CM = 10_000;
const KINDS_OF_PLANT = 100;
/** Steps of this share of a turn spread any number of points evenly. */
const GOLDEN_SHARE = (Math.sqrt(5) - 1) / 2;

/** No divisor of the kinds of plant, so that each is some block's. */
const ONE_BLOCK_IN = 7;
const PLANTINGS_PER_STRUCTURE = 50;
const KINDS = ["shed", "greenhouse", "compost", "pond", "cold frame"];

const spreadOut = (index: number, count: number): { x: number; y: number } => ({
  x: Math.round(SIDE_CM * ((0.5 + index * GOLDEN_SHARE) % 1)),
  y: Math.round(SIDE_CM * ((0.5 + index / count) % 1)),
});

/** A hectare with a shady half, that many plantings of the most prominent plants, some as turned blocks, and structures. */
export async function plantGarden({ gardens, plants }: HortulusClient, count: number): Promise<number> {
  const { results } = await plants.list({ sort: "prominence", perPage: KINDS_OF_PLANT });
  const { id } = await gardens.create({
    name: `${count} plantings`,
    width: SIDE_CM,
    length: SIDE_CM,
    hardinessZone: 7,
  });
  const plantings = Array.from({ length: count }, (_, index): Planting => {
    const { id: plantId = 0, plantSpacing, rowSpacing } = results[index % results.length] ?? {};
    const isBlock = index % ONE_BLOCK_IN === 1;
    const spacing = plantSpacing && rowSpacing && { plantSpacing, rowSpacing };
    const block = isBlock && { block: { width: 300, length: 120 }, rotation: (index * 7) % 180, ...spacing };
    return { id: `p${index}`, plantId, ...spreadOut(index, count), ...block };
  });
  const structureCount = Math.ceil(count / PLANTINGS_PER_STRUCTURE);
  const structures = Array.from({ length: structureCount }, (_, index): Structure => {
    const { x, y } = spreadOut(index + 0.3, structureCount);
    const slanted = [
      [0, 0],
      [240, 180],
      [120, 340],
      [-120, 160],
    ].map(([right = 0, down = 0]) => ({ x: x + right, y: y + down }));
    return {
      id: `s${index}`,
      kind: KINDS[index % KINDS.length] ?? "shed",
      name: `No. ${index}`,
      height: 220,
      corners: slanted,
    };
  });
  const corners = [
    { x: 0, y: 0 },
    { x: SIDE_CM, y: 0 },
    { x: 0, y: SIDE_CM },
  ];
  await gardens.change({
    id,
    plantings: plantings.map((after) => ({ after })),
    structures: structures.map((after) => ({ after })),
    areas: [{ after: { id: "shade", kind: "shade", value: "partial shade", corners } }],
  });
  return id;
}
