import { areaSchema } from "@hortulus/shared";
import fc from "fast-check";
import { expect, it } from "vitest";
import { movedOutline, nextName } from "./arrange.ts";
import { applyEdits, invertEdits, settingsOf } from "./edits.ts";
import { formOf, frameOf, outlineOf, squareMetresOf, withForm, withFrame } from "./forms.ts";
import { resizedFrame } from "./frames.ts";
import { distanceBetween } from "./geometry.ts";
import { isPlantedOutside, liesOutside } from "./plot.ts";

const points = (...pairs) => pairs.map(([x, y]) => ({ x, y }));
const bed = (form) => ({ id: "bed", kind: "bed", ...outlineOf(form) });
const SEEDED = { seed: 14, numRuns: 200 };
const place = fc.record({
  x: fc.integer({ min: -5000, max: 5000 }),
  y: fc.integer({ min: -5000, max: 5000 }),
});
const angle = fc.integer({ min: -17_999, max: 18_000 }).map((hundredths) => hundredths / 100);
const extent = fc.integer({ min: 2, max: 3000 });

it("keeps a rectangle's and an ellipse's own sizes however often they are turned and moved", () => {
  const frame = fc.record({ centre: place, width: extent, length: extent, rotation: angle });
  const motions = fc.array(fc.record({ by: place, degrees: angle, pivot: place }), { maxLength: 8 });
  fc.assert(
    fc.property(fc.constantFrom("rectangle", "ellipse"), frame, motions, (type, start, all) => {
      const moved = areaSchema.parse(all.reduce(movedOutline, bed({ type, frame: start })));
      expect(formOf(moved)).toMatchObject({ type, frame: { width: start.width, length: start.length } });
    }),
    SEEDED,
  );
});

it("reads a line's middle and width back exactly", () => {
  fc.assert(
    fc.property(fc.array(place, { minLength: 2, maxLength: 9 }), extent, (middle, width) => {
      expect(formOf(bed({ type: "line", points: middle, width }))).toEqual({
        type: "line",
        points: middle,
        width,
      });
    }),
    SEEDED,
  );
  expect(squareMetresOf(bed({ type: "line", points: points([0, 0], [400, 0], [400, 300]), width: 50 }))).toBe(
    3.5,
  );
});

it("resizes a slanted bed of format 1 along its own sides", () => {
  const released = { id: "a", kind: "bed", corners: points([100, 100], [273, 200], [223, 287], [50, 187]) };
  const form = formOf(released);
  const { corners } = withForm(
    released,
    withFrame(form, resizedFrame(frameOf(form), { width: 120, length: 300 })),
  );
  expect(distanceBetween(corners[0], corners[1])).toBeCloseTo(120, 0);
  expect(distanceBetween(corners[1], corners[2])).toBeCloseTo(300, 0);
  expect(distanceBetween(corners[0], released.corners[0])).toBeLessThan(2);
});

it("believes the corners where an older program has changed them", () => {
  const round = bed({
    type: "ellipse",
    frame: { centre: { x: 0, y: 0 }, width: 200, length: 100, rotation: 30 },
  });
  const shifted = { ...round, corners: round.corners.map(({ x, y }) => ({ x: x + 70, y })) };
  expect(formOf(shifted)).toMatchObject({ type: "ellipse", frame: { centre: { x: 70, y: 0 } } });
  const corners = points([0, 0], [90, 0], [0, 90]);
  expect(formOf({ ...round, corners })).toMatchObject({ type: "polygon", points: corners });
});

it("counts names on, past those that are taken", () => {
  const taken = new Set(["Bed 1", "Bed 2", "Herbs", "B09"]);
  expect(["Bed 1", "Herbs", "B09", "New"].map((name) => nextName(name, taken))).toEqual([
    "Bed 3",
    "Herbs 2",
    "B10",
    "New",
  ]);
});

it("undoes a boundary, and keeps it from an edit that does not know it", () => {
  const before = { name: "Plot", width: 900, length: 900, hardinessZone: null, hemisphere: "northern" };
  const edits = {
    settings: { before, after: { ...before, boundary: points([0, 0], [900, 0], [0, 900]), north: 20 } },
  };
  const drawn = applyEdits({ ...before, plantings: [], areas: [] }, edits);
  expect(settingsOf(applyEdits(drawn, invertEdits(edits)))).toStrictEqual(before);
  expect(applyEdits(drawn, { settings: { before, after: { ...before, name: "New" } } })).toMatchObject({
    name: "New",
    north: 20,
  });
});

it("finds what lies beyond an irregular boundary, but not a fence on it or a crown over it", () => {
  const plot = points([0, 0], [900, 0], [0, 900]);
  const fence = (...pairs) => ({
    id: "f",
    kind: "fence",
    ...outlineOf({ type: "line", points: points(...pairs), width: 30 }),
  });
  expect(
    [fence([900, 0], [0, 900]), fence([0, 0], [600, 600])].map((each) => liesOutside(plot, each)),
  ).toEqual([false, true]);
  const row = { id: "p", plantId: 1, x: 400, y: 400, spread: 600 };
  const block = { width: 600, length: 50 };
  const plantings = [row, { ...row, block }, { ...row, block, rotation: -45 }];
  expect(plantings.map((each) => isPlantedOutside(plot, each, { plantSpacing: 50, rowSpacing: 50 }))).toEqual(
    [false, true, false],
  );
});
