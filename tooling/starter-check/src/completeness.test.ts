import { readStarterFiles } from "@hortulus/api";
import { KNOWN_TERMS } from "@hortulus/shared";
import { STARTER_DIR } from "@hortulus/testing";
import { expect, test } from "vitest";
import { readPlants } from "./plants.ts";

const all = await readPlants(await readStarterFiles(STARTER_DIR));
const { plants, cultivars } = Object.groupBy(all, ({ name }) =>
  name.rank === "cultivar" ? "cultivars" : "plants",
);
const named = (uniqueName) => all.find(({ name }) => name.uniqueName === uniqueName);
const namesOf = (list) => list.map(({ name }) => name.uniqueName);
const lacking = (list, fields) =>
  list.flatMap((plant) =>
    fields.filter((field) => plant[field] === undefined).map((field) => `${plant.name.uniqueName}: ${field}`),
  );

test("there are enough plants, each once", () => {
  expect(plants.length).toBeGreaterThanOrEqual(500);
  expect(cultivars.length).toBeGreaterThanOrEqual(150);
  expect(new Set(namesOf(all)).size).toBe(all.length);
});

test.each([
  [
    "species and variety",
    () => true,
    [
      "family",
      "commonNameEn",
      "commonNameDe",
      "height",
      "spread",
      "lifeCycle",
      "lightRequirement",
      "shade",
      "waterRequirement",
      "hasDroughtTolerance",
      "soilTexture",
      "ecosystemNiche",
      "herbaceousOrWoody",
      "isTree",
      "edible",
    ],
  ],
  ["perennial", ({ lifeCycle }) => lifeCycle.includes("perennial"), ["hardinessZone"]],
  ["edible plant", ({ edible }) => edible, ["edibleParts", "edibleUsesEn"]],
  [
    "crop that is sown every year",
    ({ edible, lifeCycle, propagationMethod }) =>
      edible &&
      !lifeCycle.includes("perennial") &&
      propagationMethod?.some((method) => method.startsWith("seed - ")),
    ["sowingOutdoors", "harvestTime", "seedWeight1000"],
  ],
  ["plant with a hazard or a warning", ({ hazards, warning }) => hazards ?? warning, ["hazards", "warning"]],
])("every %s is complete", (_, applies, fields) => {
  expect(plants.some(applies)).toBe(true);
  expect(lacking(plants.filter(applies), fields)).toEqual([]);
});

test("a cultivar states only what differs from its parent", () => {
  const repeated = cultivars.flatMap(({ name, ...values }) => {
    const parent = named(name.parentName);
    return Object.keys(values)
      .filter((field) => String(values[field]) === String(parent[field]))
      .map((field) => `${name.uniqueName}: ${field}`);
  });
  expect(repeated).toEqual([]);
});

test.each(Object.keys(KNOWN_TERMS))("all %s have a German translation", (field) => {
  expect(all.flatMap((plant) => plant[field] ?? []).filter((term) => !KNOWN_TERMS[field].has(term))).toEqual(
    [],
  );
});

test.each([
  ["Solanum tuberosum", "toxic"],
  ["Rheum rhabarbarum", "toxic"],
  ["Phaseolus vulgaris", "toxic"],
  ["Sambucus nigra", "toxic"],
  ["Taxus baccata", "toxic"],
  ["Digitalis purpurea", "toxic"],
  ["Pastinaca sativa", "phototoxic"],
  ["Reynoutria japonica", "invasive"],
])("%s is %s", (name, hazard) => {
  expect(named(name).hazards).toContain(hazard);
});
