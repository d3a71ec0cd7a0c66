import { applyEdits } from "@hortulus/garden";
import { DEFAULT_SETTINGS, unknownValues } from "@hortulus/shared";
import fc from "fast-check";
import { expect, it } from "vitest";
import { buildScene } from "./scene.ts";

const plants = [{ id: 1, uniqueName: "Rara avis", ...unknownValues() }];
const EMPTY = { ...DEFAULT_SETTINGS, name: "Plot", plantings: [], areas: [], plants, seeds: [] };

it("follows edits to the same figures that it would make from nothing", () => {
  const step = fc.record({
    id: fc.constantFrom("a", "b", "c", "d", "e"),
    spread: fc.constantFrom(null, 20, 20, 90),
    x: fc.nat(2000),
  });
  const hidden = new Set();
  fc.assert(
    fc.property(fc.array(step, { maxLength: 20 }), (steps) => {
      let scene = buildScene(EMPTY, hidden);
      for (const { id, spread, x } of steps) {
        const edit = spread ? { after: { id, plantId: 1, x, y: 0, spread } } : { before: { id } };
        scene = buildScene(applyEdits(scene.garden, { plantings: [edit] }), hidden, scene);
      }
      expect(scene.figures).toEqual(buildScene(scene.garden, hidden).figures);
    }),
    { seed: 14, numRuns: 100 },
  );
});
