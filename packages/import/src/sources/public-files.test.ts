import { readFileSync } from "node:fs";
import { hasSharedData, sharedDataPath } from "@hortulus/test-config/shared-data";
import { describe, expect, test } from "vitest";
import { read } from "../read-for-test.ts";

const readShared = (file) => read(readFileSync(sharedDataPath(file)));

describe.runIf(hasSharedData)("the public data sets", () => {
  test("PracticalPlants: nearly every row is accepted, with the right sizes", async () => {
    const { plants, skipped } = await readShared("sources/practicalplants.csv");
    const named = (wanted) => plants.find(({ name }) => name === wanted);
    expect(plants.length + skipped).toBe(6222);
    expect(plants.length).toBeGreaterThanOrEqual(6200);
    expect(named("Prunus avium").height).toBe(1000);
    expect(named("Cichorium intybus").height).toBe(122);
    expect(named("Solanum lycopersicum").spread).toBe(40);
  });

  test.each([
    ["sources/permapeople.csv", "permapeople"],
    ["sources/permapeople-api.json", "permapeople"],
    ["sources/pfaf.csv", "pfaf"],
    ["sources/germansl.csv", "germansl"],
    ["sources/darwin-core-archive.zip", "darwincore"],
    ["tables/usda-names.csv", "usda"],
    ["tables/gemuesebau.xlsx", "table"],
    ["tables/baumschule.xlsx", "table"],
    ["tables/city-plant-list.csv", "table"],
    ["tables/ecocrop.csv", "table"],
    ["tables/collection.csv", "table"],
  ])("%s is read as %s, and loses under a twentieth of its rows", async (file, expected) => {
    const { source, records, problems, doubts } = await readShared(file);
    const faultyRows = new Set(problems.filter(({ code }) => code.startsWith("bad-")).map(({ row }) => row));
    expect(source).toBe(expected);
    const reached = new Set(records.map(({ row }) => row));
    expect(doubts.filter(({ row }) => !reached.has(row)).length).toBeLessThan(records.length / 20);
    expect(faultyRows.size).toBeLessThan(records.length / 10);
  });

  test("no row of the large native catalogue is lost", async () => {
    expect((await readShared("search/catalogue-large.csv")).records).toHaveLength(93_921);
  });

  test.each([
    ["sources/reinsaat-without-latin-names.csv", /without the column "Scientific name"/],
    ["tables/usda-characteristics.csv", /known only by their USDA symbol/],
  ])("%s says why it cannot be read", async (file, cause) => {
    await expect(readShared(file)).rejects.toThrow(cause);
  });
});
