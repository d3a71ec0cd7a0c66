import { describe, expect, test } from "vitest";
import { read } from "../read-for-test.ts";

const readCell = (header, cell, options) =>
  read(`Latin name\t${header}\nAllium cepa\t"${cell.replaceAll('"', '""')}"`, options);

describe("a value as typed", () => {
  test.each([
    ["Height", "0,5 m", { height: 50 }],
    ["Height", "50cm", { height: 50 }],
    ["Height", "2–3 ft", { height: 91 }],
    ["Height", '10"', { height: 25 }],
    ["Height", "5' 6\"", { height: 168 }],
    ["Height", "1½ ft", { height: 46 }],
    ["Height", "80 cm bis 1,2 m", { height: 120 }],
    ["Höhe (m)", "8-10", { height: 1000 }],
    ["Höhe in cm", "1.200", { height: 1200 }],
    ["WIDTH_FT", "up to 4", { spread: 122 }],
    ["Breite [m]", "40 cm", { spread: 40 }],
    ["Height (m)", "1.25E+01", { height: 1250 }],
    ["TKG", "6.0E+01", { seedWeight1000: 60 }],
    ["Zone", "7b", { hardinessZone: "7" }],
    ["Winterhärte", "Zone 5 to 9", { hardinessZone: "5-9" }],
    ["USDA zones", "4a–10b", { hardinessZone: "4-10" }],
    ["Standort", "Halbschatten", { lightRequirement: ["partial sun/shade"] }],
    ["Sun", "Full sun to part shade", { lightRequirement: ["full sun", "partial sun/shade"] }],
    ["Boden", "sandig, lehmig", { soilTexture: ["sandy", "loamy"] }],
    ["pH", "6.0-7.0", { soilPh: ["acid", "neutral"] }],
    ["pH", "7/8", { soilPh: ["neutral", "alkaline"] }],
    ["Essbar", "ja", { edible: true }],
    ["Edible", "x", { edible: true }],
    ["Edible", "No", { edible: false }],
    ["Edible", "?", {}],
    ["Giftig", "ja", { hazards: ["toxic"] }],
    ["Toxicity", "non-toxic", {}],
    ["Sow", "Apr-May", { sowingOutdoors: [7, 8, 9, 10] }],
    ["Aussaat", "Mitte März bis Juni", { sowingOutdoors: [6, 7, 8, 9, 10, 11, 12] }],
    ["Harvest", "Nov-Feb", { harvestTime: [21, 22, 23, 24, 1, 2, 3, 4] }],
    ["Ernte", "7-8", { harvestTime: [13, 14, 15, 16] }],
    ["harvest_time", "7|8", { harvestTime: [7, 8] }],
    ["TKG", "3,5 g", { seedWeight1000: 3.5 }],
    ["Permaculture zone", "00", { preferablePermacultureZone: -1 }],
    ["Familie", "Labiatae", { family: "Lamiaceae" }],
    ["Deutscher Name", "Zwiebel; Bolle, Zipolle", { commonNameDe: ["Zwiebel", "Bolle", "Zipolle"] }],
    [
      "Synonyms",
      "Cepa esculenta Gray, A. angolense Baker",
      { synonyms: ["Cepa esculenta", "Allium angolense"] },
    ],
  ])("%s: %s", async (header, cell, values) => {
    const { plants, problems } = await readCell(header, cell);
    expect({ plants, problems }).toEqual({ plants: [{ name: "Allium cepa", ...values }], problems: [] });
  });
});

describe("a cell of no use is reported and left empty", () => {
  test.each([
    ["Height", "40", "--length-unit"],
    ["Height", "tall", "not a size"],
    ["Height", "-3 m", "not a size"],
    ["Height", "9000 m", "Check its unit"],
    ["Zone", "27", "not a USDA hardiness zone"],
    ["Edible", "perhaps", "neither yes nor no"],
    ["Sow", "60-70", "not a time of year"],
    ["Light", "anything but shade", "full sun"],
    ["Light", "moonlight", "full sun"],
    ["German name", "true", "no common name"],
    ["German name", "Allium cepa", "no common name"],
    ["Warning", "a\0b", "NUL"],
  ])("%s: %s", async (header, cell, cause) => {
    expect(await readCell(header, cell)).toMatchObject({
      plants: [expect.toSatisfy((plant) => Object.keys(plant).length === 1)],
      problems: [{ row: 2, column: header, message: expect.stringContaining(cause) }],
    });
  });
});

test("a given unit applies only where neither cell nor header has one", async () => {
  const { plants } = await read("Latin name,Height,Width (m)\nAllium cepa,2,2\nZea mays,2 m,", {
    lengthUnit: "ft",
  });
  expect(plants).toMatchObject([{ height: 61, spread: 200 }, { height: 200 }]);
});

test("a 50 m herb is kept, with a warning", async () => {
  expect(await read("Latin name,Height,Habit\nAllium cepa,50 m,herb")).toMatchObject({
    plants: [{ height: 5000 }],
    problems: [{ severity: "warning", column: "Height", code: "implausible-size" }],
  });
});

test("a zone range that a spreadsheet made a date is recovered, with a warning", async () => {
  expect(await readCell("Zone", "09-May")).toMatchObject({
    plants: [{ hardinessZone: "5-9" }],
    problems: [{ severity: "warning", code: "zone-as-date" }],
  });
});
