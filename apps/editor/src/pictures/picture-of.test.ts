import { unknownValues } from "@hortulus/shared";
import { expect, it } from "vitest";
import { CROPS } from "./crops.ts";
import { VEGETABLES } from "./drawings/vegetables.ts";
import { pictureOf } from "./picture-of.ts";

const plant = (uniqueName, values) => ({ ...unknownValues(), uniqueName, ...values });

it("has pictures for at least 60 crops, which their cultivars share", () => {
  expect(new Set([...CROPS.values()].filter(Boolean)).size).toBeGreaterThanOrEqual(60);
  expect(pictureOf(plant("Cucurbita pepo giromontiina 'Zuboda'")).drawing).toBe(VEGETABLES.courgette);
  expect(pictureOf(plant("Cucurbita maxima")).drawing).toBe(VEGETABLES.pumpkin);
});

it.each([
  ["Scorzonera hispanica", { groups: ["root vegetable", "vegetable"] }, "root"],
  ["Crambe maritima", { groups: ["vegetable"], edible: true, edibleParts: ["shoots"] }, "shoots"],
  ["Dahlia pinnata", { groups: ["flower"], edible: true, edibleParts: ["tuber"] }, "flower"],
  ["Planta importata", { edible: true, edibleParts: ["seedpod"] }, "pod"],
  ["Taxus baccata", { edible: true, edibleParts: ["fruit"], toxicity: "deadly", isTree: true }, "tree"],
  ["Cucurbita pepo ovifera", { ecosystemNiche: ["climber"] }, "climber"],
  ["Planta ignota", {}, "plant"],
])("gives %s a symbol by its harvest or habit", (name, values, symbol) => {
  expect(pictureOf(plant(name, values)).symbol).toBe(symbol);
});
