import { unknownValues } from "@hortulus/shared";
import fc from "fast-check";
import { expect, it } from "vitest";
import { withSide, withSpacing, withSpread } from "./blocks.ts";
import { applyEdits } from "./edits.ts";
import { clashes } from "./rebase.ts";
import { plantCount, plantPositions, rowsOf, spacingOf } from "./spacing.ts";

const plant = (values) => ({ id: 1, ...unknownValues(), ...values });
const SINGLE = { id: "p", plantId: 1, x: 0, y: 0 };
const block = (width, length, more) => ({ ...SINGLE, block: { width, length }, ...more });
const count = (planting, of) => plantCount(planting, spacingOf(planting, of));

const carrot = plant({ spread: 6, plantSpacing: 4, rowSpacing: 25 });
const tomato = plant({ spread: 60, plantSpacing: 50, rowSpacing: 80 });

it("counts a block without a spacing by its spread, whatever the catalogue says", () => {
  expect([
    count(block(310, 130), tomato),
    count(block(10, 10), tomato),
    count(block(120, 300), carrot),
  ]).toEqual([10, 1, 1000]);
});

it("gives a new block the catalogue's spacing, with rows along its longer side", () => {
  const bed = withSide(withSide(SINGLE, carrot, "width", 120), carrot, "length", 300);
  expect(bed).toEqual(block(120, 300, { plantSpacing: 4, rowSpacing: 25 }));
  expect(rowsOf(bed, spacingOf(bed, carrot))).toEqual({ rows: 4, perRow: 75 });
  expect(plantPositions(bed, spacingOf(bed, carrot)).slice(0, 2)).toEqual([
    { x: -45, y: -148 },
    { x: -45, y: -144 },
  ]);
});

it("narrows a tree to a hedge", () => {
  const hornbeam = plant({ spread: 1200, plantSpacing: 35 });
  const hedge = withSide(SINGLE, hornbeam, "width", 700);
  expect([hedge.block, count(hedge, hornbeam)]).toEqual([{ width: 700, length: 70 }, 20]);
});

it("keeps to a spread that the gardener chose, and makes room for one plant a single again", () => {
  expect(count(withSide({ ...SINGLE, spread: 30 }, tomato, "width", 600), tomato)).toBe(20);
  expect(withSide(withSide(SINGLE, tomato, "width", 600), tomato, "width", 1)).toEqual(SINGLE);
});

it("closes up a row of ten to twenty, and not to forty", () => {
  const row = block(600, 60);
  const changed = [
    withSpacing(row, tomato, { plantSpacing: 30 }),
    withSpread(row, tomato, 30),
    { ...row, plantSpacing: 30 },
  ];
  expect(changed.map((planting) => count(planting, tomato))).toEqual([20, 20, 20]);
});

it("keeps a single row single through any change of spacing or spread", () => {
  const length = fc.integer({ min: 1, max: 300 });
  const step = fc.tuple(fc.constantFrom("plantSpacing", "rowSpacing", "spread"), length);
  fc.assert(
    fc.property(fc.constantFrom(block(600, 60), block(60, 600)), fc.array(step), (start, steps) => {
      const row = steps.reduce(
        (planting, [field, value]) =>
          field === "spread"
            ? withSpread(planting, tomato, value)
            : withSpacing(planting, tomato, { [field]: value }),
        start,
      );
      expect(rowsOf(row, spacingOf(row, tomato)).rows).toBe(1);
    }),
    { seed: 1 },
  );
});

it("neither compares nor touches a spacing that an edit does not name", () => {
  const [before, stored] = [block(600, 60), block(600, 60, { plantSpacing: 30 })];
  const move = { before, after: { ...before, x: 9 } };
  expect(clashes(move, stored)).toBe(false);
  expect(applyEdits({ plantings: [stored] }, { plantings: [move] }).plantings).toEqual([{ ...stored, x: 9 }]);
  expect(clashes({ before, after: { ...before, plantSpacing: 40 } }, stored)).toBe(true);
  expect(
    applyEdits({ plantings: [stored] }, { plantings: [{ before: stored, after: before }] }).plantings,
  ).toEqual([before]);
});

it("adds rows to a filled bed when they close up, and counts whole inches in whole feet", () => {
  const filled = block(360, 120, { plantSpacing: 35, rowSpacing: 70 });
  expect(count(withSpacing(filled, tomato, { rowSpacing: 60 }, filled.block), tomato)).toBe(20);
  const spaced = (width, length, step) =>
    count(block(width, length, { plantSpacing: step, rowSpacing: step }), tomato);
  expect([spaced(183, 91, 46), spaced(122, 122, 8), spaced(120, 120, 8)]).toEqual([8, 256, 225]);
});
