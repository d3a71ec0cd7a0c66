import { expect, test } from "vitest";
import { read } from "../read-for-test.ts";

async function readSeeds(text, options) {
  const file = await read(text, { into: "seeds", ...options });
  return { ...file, box: file.packets.map(({ uniqueName, values }) => ({ uniqueName, ...values })) };
}

test("a variety is a cultivar of the catalogue, or else the packet's own name", async () => {
  const { box, problems } = await readSeeds(`
    Sorte;Art;Menge (g);Jahr;Herkunft
    Berner-Rose;Tomate;0,5;2024;Tauschbörse
    Omas Rote;Tomate;1;03.02.2022;`);
  expect(problems).toEqual([]);
  expect(box).toEqual([
    {
      uniqueName: "Solanum lycopersicum 'Berner Rose'",
      amount: 0.5,
      unit: "grams",
      harvestYear: 2024,
      origin: "Tauschbörse",
    },
    {
      uniqueName: "Solanum lycopersicum",
      additionalName: "Omas Rote",
      amount: 1,
      unit: "grams",
      harvestYear: 2022,
    },
  ]);
});

test.each([
  ["25 seeds", { amount: 25, unit: "seeds" }],
  ["ca. 1.000 Korn", { amount: 1000, unit: "seeds" }],
  ["1/2 oz", { amount: 14.175, unit: "grams" }],
  ["2 packets", { notes: "Amount: 2 packets" }],
  ["2", { notes: "Amount: 2" }],
])("the amount %s", async (cell, values) => {
  const { box, problems } = await readSeeds(`Crop,Amount\nLeek,${cell}`);
  expect(box).toEqual([{ uniqueName: "Allium porrum", ...values }]);
  expect(problems).toHaveLength("notes" in values ? 1 : 0);
});

test("grams that could be thousands say how they were read", async () => {
  expect(await readSeeds("Crop;Amount\nLeek;1,200 g")).toMatchObject({
    box: [{ amount: 1.2 }],
    problems: [{ code: "ambiguous-number" }],
  });
});

test("bare amounts take the unit that is chosen, or the one beside them", async () => {
  expect((await readSeeds("Crop,Qty\nLeek,20", { units: { Qty: "seeds" } })).box).toMatchObject([
    { amount: 20, unit: "seeds" },
  ]);
  expect((await readSeeds("Crop,Qty,Unit\nLeek,2,kg")).box).toMatchObject([{ amount: 2000, unit: "grams" }]);
});

test("a year to sow by is no harvest year, and goes into the notes with all else", async () => {
  expect((await readSeeds("Crop,Sow by,Notes,Box\nLeek,2028,good,tin")).box).toEqual([
    { uniqueName: "Allium porrum", notes: "Sow by: 2028\ngood\nBox: tin" },
  ]);
});

test("crop and variety in one cell are a guess that says so", async () => {
  expect(await readSeeds("Name\nTomato Green Zebra")).toMatchObject({
    box: [{ uniqueName: "Solanum lycopersicum", additionalName: "Green Zebra" }],
    doubts: [{ code: "guessed-packet", taken: "Solanum lycopersicum" }],
  });
});

test("a plant that the catalogue lacks is asked about, and the answer keeps the row's words", async () => {
  const text = "Crop,Variety\nPorree,Bandit\nSolanum sisymbriifolium,";
  expect(await readSeeds(text)).toMatchObject({
    box: [],
    skipped: 2,
    doubts: [{ row: 2 }, { row: 3, code: "not-in-catalogue" }],
  });
  expect((await readSeeds(text, { choices: [{ row: 2, uniqueName: "Allium porrum" }] })).box).toEqual([
    { uniqueName: "Allium porrum", additionalName: "Bandit" },
  ]);
});
