import { expect, test } from "vitest";
import { readHabit, readKind } from "./habit.ts";

const HERBACEOUS = { isTree: false, ecosystemNiche: ["herbaceous"], herbaceousOrWoody: "herbaceous" };

test("a botanist's herb is herbaceous", () => {
  expect(readHabit("Herbs")).toEqual(HERBACEOUS);
});

test.each([
  ["herb", {}],
  ["Kräuter", {}],
  ["Perennial herb", { lifeCycle: ["perennial"] }],
  ["Forb/herb", HERBACEOUS],
  ["Bush", {}],
  ["Vine", { isTree: false, ecosystemNiche: ["climber"] }],
  ["Trees & Shrubs", { herbaceousOrWoody: "woody" }],
  ["Tree (evergreen)", { isTree: true, herbaceousOrWoody: "woody", deciduousOrEvergreen: "evergreen" }],
  ["semi-evergreen, grass-like", {}],
  ["not a tree", {}],
  ["Fern for under trees", HERBACEOUS],
])("a gardener's %s", (text, values) => {
  expect(readKind(text)).toEqual(values);
});
