import fc from "fast-check";
import { expect, test } from "vitest";
import { readJson } from "./json.ts";

/** Each row as an object, without its empty cells. */
function rowsOf(json) {
  const [headers, ...rows] = readJson(JSON.stringify(json)).grids[0].rows;
  return rows.map((row) =>
    Object.fromEntries(row.flatMap((cell, at) => (cell ? [[headers[at], cell]] : []))),
  );
}
const namesOf = (json) => rowsOf(json).map(({ name }) => name);

const [OAK, HAZEL] = [{ name: "Oak" }, { name: "Hazel" }];

test.each([
  ["lists side by side", { trees: [OAK], hedge: [HAZEL] }],
  [
    "groups in a list",
    [
      { kind: "tall", of: [OAK] },
      { kind: "low", of: [HAZEL] },
    ],
  ],
  [
    "named groups, one of them empty",
    [
      { name: "Bed 1", plants: [OAK, HAZEL] },
      { name: "Bed 2", plants: [] },
    ],
  ],
  [
    "groups in groups",
    { name: "Garden", beds: [{ name: "North", rows: [{ plants: [OAK] }, { plants: [HAZEL] }] }] },
  ],
  ["deep wrappers", { ok: true, response: { page: 1, pages: 1, size: 2, total: 2, results: [OAK, HAZEL] } }],
  ["plants by name", { Oak: { height: 30 }, Hazel: { height: 5 } }],
  ["groups with many keys", [{ id: 1, name: "Wood", icon: "w", colour: "green", trees: [OAK, HAZEL] }]],
  ["plants by id", { plants: { p1: OAK, p2: HAZEL } }],
  ["plants by name in groups", { tall: { Oak: { height: 30 } }, low: { Hazel: { height: 5 } } }],
  ["plants by name with lists only", { Oak: { sow: [10] }, Hazel: { sow: [9] } }],
  ["plants by name in a list", [{ Oak: { height: 30 } }, { Hazel: { height: 5 } }]],
  ["names in groups", { trees: ["Oak"], shrubs: ["Hazel"] }],
  ["a frame by columns", { name: { 0: "Oak", 1: "Hazel" }, height: { 0: 30, 1: 5 } }],
  ["a frame by rows", { columns: ["name"], data: [["Oak"], ["Hazel"]] }],
  ["edges and nodes", { data: { allPlants: { edges: [{ node: OAK }, { node: HAZEL }] } } }],
  ["a list beside others", { meta: { name: "Mine" }, zones: [{ name: "Z1" }], plants: [OAK, HAZEL] }],
])("%s give a row for each plant", (_, json) => {
  expect(namesOf(json)).toEqual(["Oak", "Hazel"]);
});

test("a group's keys come along under headers of their own", () => {
  const json = [{ name: "Garden", beds: [{ name: "North", height: 40, plants: [OAK] }] }];
  expect(rowsOf(json)).toEqual([
    {
      name: "Oak",
      "group name": "Garden",
      "group key": "beds",
      "subgroup name": "North",
      "group height": "40",
    },
  ]);
});

test("a key is the plant's name, unless the plant has one or the key is an id", () => {
  expect(rowsOf({ sweet_pea: { latin: "Lathyrus odoratus" }, oak: OAK, 17: { latin: "Zea mays" } })).toEqual([
    { "entry key": "17", latin: "Zea mays" },
    { name: "sweet pea", latin: "Lathyrus odoratus" },
    { "entry key": "oak", name: "Oak" },
  ]);
});

test.each([
  [
    ["Oak", "Hazel"],
    [["Oak"], ["Hazel"]],
  ],
  [
    { rows: [["Oak", 30], ["Hazel"]] },
    [
      ["Oak", "30"],
      ["Hazel", ""],
    ],
  ],
  [{ Oak: "Quercus robur" }, [["Oak", "Quercus robur"]]],
])("%j gives its rows without a header", (json, rows) => {
  expect(readJson(JSON.stringify(json)).grids).toEqual([{ rows, firstRow: 1 }]);
});

test("a plant whose name sounds like an aside is read", () => {
  expect(namesOf({ Oak: { height: 30 }, "Good king henry": { height: 1 }, meta: { version: 2 } })).toEqual([
    "Oak",
    "Good king henry",
  ]);
});

test("a GeoJSON feature is its properties", () => {
  const feature = { type: "Feature", geometry: { type: "Point", coordinates: [9, 48] }, properties: OAK };
  expect(rowsOf({ type: "FeatureCollection", name: "Park", features: [feature] })).toEqual([
    {
      name: "Oak",
      "entry type": "Feature",
      "entry geometry": "Point",
      "group type": "FeatureCollection",
      "group name": "Park",
    },
  ]);
});

test("a variety has its parent's names and only its own values", () => {
  const names = { name: "Tomato", latinName: "Solanum lycopersicum" };
  const varieties = [{ name: "Roma", days: 75 }, "Matina", { height: 25 }];
  expect(rowsOf([{ ...names, height: 200, varieties }])).toEqual([
    { ...names, height: "200" },
    { ...names, variety: "Roma", days: "75" },
    { ...names, variety: "Matina" },
    { height: "25" },
  ]);
  expect(rowsOf({ Tomate: { Sorten: { Roma: { Tage: 75 } } } })).toEqual([
    { name: "Tomate", variety: "Roma", Tage: "75" },
  ]);
});

test.each([
  ["companionPlants", [{ name: "Basil", latin: "Ocimum basilicum" }]],
  ["pests", [{ name: "Aphid", scientificName: "Myzus persicae" }]],
  ["images", [{ name: "a.jpg" }]],
  ["phases", [{ name: "seedling" }]],
  ["species", ["Quercus robur"]],
])("a plant's %s stay in its row", (key, list) => {
  expect(rowsOf([{ ...OAK, [key]: list }])).toEqual([{ name: "Oak", [key]: expect.any(String) }]);
});

test.each([
  [{ min: 30, max: 60, unit: "cm" }, { height: "30-60 cm" }],
  [
    { value: 1.5, unit: "m", note: "staked" },
    { height: "1.5 m", "height.note": "staked" },
  ],
  [{ min: { value: 6, unit: "in" }, max: { value: 2, unit: "ft" } }, { height: "6 in-2 ft" }],
  [{ min: null, max: 60, unit: "cm" }, { height: "≤ 60 cm" }],
  [{ min: null, max: null, unit: "cm" }, {}],
  [
    { from: "03-01", to: "04-10" },
    { "height.from": "03-01", "height.to": "04-10" },
  ],
])("the measure %j reads as typed", (height, cells) => {
  expect(rowsOf([{ ...OAK, height }])).toEqual([{ name: "Oak", ...cells }]);
});

test("a list that gives no rows is named", () => {
  const { notes } = readJson(JSON.stringify({ data: { plants: [OAK], pests: [{ name: "Aphid" }] } }));
  expect(notes).toMatchObject([
    { code: "list-left-out", wording: { en: expect.stringContaining("data.pests") } },
  ]);
});

test("whatever the shape, a plant is in a cell, or a list is said to be left out", () => {
  const key = fc.constantFrom(
    "name",
    "plants",
    "data",
    "trees",
    "pests",
    "varieties",
    "properties",
    "Oak",
    "x",
    "max",
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom({ name: "Medlar" }, 1, "text", null),
      fc.array(tie("value"), { maxLength: 3 }),
      fc.dictionary(key, tie("value"), { maxKeys: 3 }),
    ),
  }));
  const texts = value.map((json) => JSON.stringify(json)).filter((text) => text.includes("Medlar"));
  const accountsFor = (text) => {
    try {
      const { grids, notes } = readJson(text);
      return notes.length > 0 || JSON.stringify(grids).includes("Medlar");
    } catch (error) {
      return error.name === "UnreadableFileError";
    }
  };
  fc.assert(
    fc.property(texts, (text) => {
      expect(accountsFor(text)).toBe(true);
    }),
    { numRuns: 500 },
  );
});
