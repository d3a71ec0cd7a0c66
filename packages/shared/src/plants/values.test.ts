import { expect, it } from "vitest";
import { formatHardinessZone, growsInZone } from "./hardiness.ts";
import { translateTerm } from "./terms.ts";
import { formatPermacultureZone, plantValuesSchema } from "./values.ts";

it("compares zones as numbers, and leaves a single zone open to the warm side", () => {
  expect([5, 7, 9, 10].map((zone) => growsInZone("6-9", zone))).toEqual([false, true, true, false]);
  expect(growsInZone("9-11", 10)).toBe(true);
  expect([4, 5, 13].map((zone) => growsInZone("5", zone))).toEqual([false, true, true]);
  expect(["5", "5-9", "7-7"].map(formatHardinessZone)).toEqual(["5+", "5–9", "7"]);
});

it("shows permaculture zone -1 as 00", () => {
  expect([-1, 0, 6].map(formatPermacultureZone)).toEqual(["00", "0", "6"]);
});

it("translates known terms and keeps others", () => {
  expect(translateTerm("functions", "hedge", "de")).toBe("Hecke");
  expect(translateTerm("functions", "constructor", "de")).toBe("constructor");
});

it.each([
  { height: 0 },
  { spread: 1.5 },
  { lifeCycle: [] },
  { functions: ["İ".repeat(101)] },
  { harvestTime: [25] },
  { hardinessZone: "9-5" },
  { preferablePermacultureZone: 7 },
  { warning: "a\0b" },
  { externalUrl: "javascript:alert(1)" },
])("refuses %j", (values) => {
  expect(plantValuesSchema.partial().safeParse(values).error.issues[0].path[0]).toBe(Object.keys(values)[0]);
});
