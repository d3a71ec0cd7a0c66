import { plantingSchema, unknownValues } from "@hortulus/shared";
import fc from "fast-check";
import { expect, it } from "vitest";
import { plantingsIn } from "./arrange.ts";
import { asRow } from "./blocks.ts";
import { applyEdits } from "./edits.ts";
import { fillBed } from "./fill-bed.ts";
import { outlineOf } from "./forms.ts";
import { distanceBetween, polygonContains } from "./geometry.ts";
import { blockSize, ringsContain, ringsOf } from "./plantings.ts";
import { plantCount, plantPositions, spacingOf } from "./spacing.ts";

const plant = (id, values) => ({ id, ...unknownValues(), ...values });
const lettuce = plant(1, { edible: true, spread: 25, plantSpacing: 25, rowSpacing: 30 });
const rhubarb = plant(2, { edible: true, spread: 100 });
const apple = plant(3, { isTree: true, spread: 500 });
const EMPTY = { name: "Plot", plantings: [], areas: [], plants: [lettuce, rhubarb, apple] };
const stems = (planting) => plantPositions(planting, spacingOf(planting, lettuce));
const framed = (type, width, length, rotation = 0) =>
  outlineOf({ type, frame: { centre: { x: 0, y: 0 }, width, length, rotation } });
const L_SHAPE = {
  corners: [
    [0, 0],
    [400, 0],
    [400, 150],
    [150, 150],
    [150, 400],
    [0, 400],
  ].map(([x, y]) => ({ x, y })),
};

function drop(bed, garden, id, x = 0, y = 0) {
  const plantings = fillBed(bed, { planting: { id, plantId: 1, x, y }, plant: lettuce }, garden);
  return applyEdits(garden, { plantings: plantings ?? [] });
}

it("fills a turned rectangle with a plain block", () => {
  const [block] = drop(framed("rectangle", 300, 120, 30), EMPTY, "a").plantings;
  expect(block).toMatchObject({
    block: { width: 300, length: 120 },
    rotation: 30,
    plantSpacing: 25,
    rowSpacing: 30,
  });
  expect([block.outline, plantCount(block, block)]).toEqual([undefined, 48]);
});

it.each([
  ["an L", L_SHAPE, 97_500],
  ["a circle", framed("ellipse", 300, 300), Math.PI * 150 ** 2],
])("fills %s to its edge and no further", (_, bed, size) => {
  const garden = drop(bed, EMPTY, "a", 50, 50);
  const [block] = garden.plantings;
  expect(blockSize(block) / size).toBeCloseTo(1, 1);
  expect(plantCount(block, block) / (size / 750)).toBeGreaterThan(0.85);
  expect(stems(block).filter((stem) => polygonContains(bed.corners, stem))).toHaveLength(
    plantCount(block, block),
  );
  expect(plantingsIn(bed, garden)).toEqual([block]);
});

it("goes round a plant, and under a crown", () => {
  const plantings = [
    { id: "r", plantId: 2, x: 0, y: 0 },
    { id: "t", plantId: 3, x: 100, y: 0 },
  ];
  const block = drop(framed("rectangle", 400, 200), { ...EMPTY, plantings }, "a").plantings.at(-1);
  expect(block.block).toEqual({ width: 400, length: 200 });
  expect(Math.min(...stems(block).map((stem) => distanceBetween(stem, { x: 0, y: 0 })))).toBeGreaterThan(48);
});

it("takes the free part, wherever on the bed it is dropped", () => {
  const plantings = [{ id: "r", plantId: 1, x: -100, y: 0, block: { width: 100, length: 116 } }];
  const block = drop(framed("rectangle", 300, 120), { ...EMPTY, plantings }, "a", -100).plantings.at(-1);
  expect(block).toMatchObject({ x: 50, block: { width: 200, length: 120 } });
  expect(block.outline).toBeUndefined();
});

it("shares a full bed out evenly, with no plant outside it or on another's ground", () => {
  const size = fc.integer({ min: 240, max: 900 });
  const bed = fc.tuple(
    fc.constantFrom("rectangle", "ellipse"),
    size,
    size,
    fc.integer({ min: -179, max: 180 }),
  );
  fc.assert(
    fc.property(bed, (facts) => {
      const outlined = framed(...facts);
      const { plantings } = ["a", "b", "c"].reduce(
        (garden, id, index) => drop(outlined, garden, id, 9 * index, 7 * index),
        EMPTY,
      );
      const axis = facts[1] >= facts[2] ? "width" : "length";
      expect(plantings).toHaveLength(3);
      for (const planting of plantings) {
        const others = plantings.filter((other) => other !== planting);
        expect(plantingSchema.safeParse(planting).error).toBeUndefined();
        expect(Math.abs(planting.block[axis] - Math.max(facts[1], facts[2]) / 3)).toBeLessThan(4);
        const strays = stems(planting).filter(
          (stem) =>
            !polygonContains(outlined.corners, stem) ||
            others.some((other) => ringsContain(ringsOf(other, 0), stem)),
        );
        expect(strays).toEqual([]);
      }
    }),
    { seed: 14, numRuns: 60 },
  );
});

it("draws a row from one end to the other", () => {
  const row = asRow({ id: "a", plantId: 1, x: 0, y: 0 }, lettuce, [
    { x: 400, y: 300 },
    { x: 0, y: 0 },
  ]);
  expect(row).toMatchObject({ x: 200, y: 150, block: { width: 500, length: 30 }, rotation: 36.87 });
  expect(stems(row).map(({ x, y }) => Math.round(3 * x - 4 * y) + 0)).toEqual(
    Array.from({ length: 20 }, () => 0),
  );
});
