import { halfMonthsIn, PLANT_FIELDS } from "@hortulus/shared";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { readerFor } from "./readers.ts";
import { reading, REFUSED } from "./reading-for-test.ts";

const [SUN, PART, SHADE] = ["full sun", "partial sun/shade", "full shade"];
const IN_PART = "read-in-part";
const span = (from, to) => halfMonthsIn({ from, to });

/** For each field: a cell, its value and the codes of its warnings. */
const READ = {
  lightRequirement: [
    ["Full to part shade", [PART, SHADE]],
    ["sun to shade", [SUN, PART, SHADE]],
    ["Prefers full sun, tolerates partial shade", [SUN, PART]],
    ["Part shade, no direct sun", [PART]],
    ["Shade (light)", [PART]],
    ["sonniger Standort", [SUN]],
    ["Full sun (6+ hours)", [SUN], IN_PART],
  ],
  waterRequirement: [
    ["hoch", ["moist"]],
    ["Low (once established)", ["dry", "moist"], IN_PART],
    ["Low water", ["dry", "moist"]],
    ["dry to wet", ["dry", "moist", "wet"]],
    ["Wet, Water", ["wet", "water"]],
    ["feucht, keine Staunässe", ["moist"]],
    ["well drained", ["dry"]],
    ["Moist but well‑drained", ["moist"], IN_PART],
    ["Keep damp; never let it get dry", ["moist"], IN_PART],
  ],
  soilTexture: [
    ["Light (sandy), Medium, Heavy (clay)", ["sandy", "loamy", "clay"]],
    ["any except clay", ["sandy", "loamy"]],
    ["Well-drained sandy soil", ["sandy"], IN_PART],
    ["light clay", ["clay"], IN_PART],
    ["humoser, lehmiger Boden", ["loamy"], IN_PART],
  ],
  soilPh: [
    ["Acidic (pH<6.8)", ["acid"]],
    ["slightly to very acidic", ["very acid", "acid"]],
    ["below 6.8", ["acid", "neutral"], "open-end"],
    ["< 6", ["acid"], "open-end"],
    ["<5.5", ["very acid", "acid"], "open-end"],
    ["über 7", ["neutral", "alkaline"], "open-end"],
    ["6.5 (tolerates 8)", ["acid"], IN_PART],
  ],
  height: [
    ["< 1 m", 100],
    ["2 m (6 ft)", 200],
    ["1-1/2 ft", 46],
    ["10 (in cm)", 10],
    ["3+ ft", 91, "open-end"],
    ["25-35 (as a climber)", 1067, IN_PART],
    ["2 m in 10 years", 200, IN_PART],
    ["4 x 6 m", 400, "height-by-width"],
    ["4' wide x 6' tall", 183, IN_PART],
  ],
  spread: [
    ["6 x 4 m", 400, "height-by-width"],
    ["Height: 24”, Spread: 12”", 30, IN_PART],
    ["2 m tall and wide", 200],
  ],
  hardinessZone: [
    ["hardy to zone 8", "8"],
    ["7-9 (to 5 with shelter)", "7-9", IN_PART],
  ],
  harvestTime: [
    ["15 April", [7]],
    ["1.5.-20.6.", span(9, 12)],
    ["April 1-20", [7, 8]],
    ["Anfang bis Ende Mai", [9, 10]],
    ["from mid-May to July", span(10, 14)],
    ["[6, 7]", span(11, 14)],
    ["ab Juni", span(11, 20), "open-end"],
    ["November onwards", span(21, 2), "open-end"],
    ["bis Oktober", span(9, 20), "open-end"],
    ["spring", span(5, 10), "season-as-months"],
    ["Spätsommer", [15, 16], "season-as-months"],
    ["July (90 days from sowing)", [13, 14], IN_PART],
  ],
  sowingOutdoors: [
    ["Sow in March, harvest in July", [5, 6], IN_PART],
    ["ab April", span(7, 12), "open-end"],
    ["Feb, Mar (indoors), May (outdoors)", [9, 10], IN_PART],
    ["Indoors: Feb, Mar; Outdoors: May", [9, 10], IN_PART],
    ["May (indoors from March)", [9, 10], IN_PART],
  ],
  edible: [
    ["Not edible", false],
    ["yes (cooked)", true, IN_PART],
  ],
  hasDroughtTolerance: [
    ["High", true],
    ["Low", false],
    ["not drought tolerant", false],
    ["Medium", undefined, "between-yes-and-no"],
  ],
  edibleParts: [
    ["no", undefined],
    ["Young shoots, leaves and flowers", ["young shoots", "leaves", "flowers"]],
    ["Leaves (cooked), seeds (toxic)", ["leaves"], IN_PART],
    ["Leaves, raw or cooked", ["leaves"], IN_PART],
  ],
  functions: [["Attracts bees, moths and birds", ["bee plant"], IN_PART]],
  seedWeight1000: [["3 g (300 seeds/g)", 3, IN_PART]],
  hazards: [["non-toxic, invasive", ["invasive"]]],
};

const NOT_READ = {
  lightRequirement: ["no full sun", "Sun: yes, Shade: no", "shade intolerant", "Shade from direct sun"],
  waterRequirement: ["never dry", "not wet", "Water when the top inch is dry", "Water, but not too much"],
  soilTexture: [
    "Avoid wet, heavy clay soils",
    "Clay, wet soil is fatal",
    "Light, humus-rich compost",
    "Dry, Medium, Wet",
    "Medium to wet ground",
    "leicht sauer",
  ],
  soilPh: ["not below 6", "2024-06-07"],
  height: ["2 m wide", "2024-03-05", "10 years"],
  hardinessZone: ["H4", "-10", "5 °C", "8 and below", "5 may need mulch"],
  harvestTime: [
    "60-70",
    "8-10 (weeks)",
    "2, 3 weeks",
    "10,11,0",
    "1.5",
    "5/1-6/1",
    "3-Apr",
    "x",
    "Mar-Sep, not July",
  ],
  sowingOutdoors: ["Apr-May (indoors)", "4-6 before last frost"],
  edible: ["high", "10", "yes/no", "no record at all"],
  deciduousOrEvergreen: ["semi‑evergreen", "not evergreen"],
  edibleParts: ["yes", "All parts are toxic: leaves, roots", "The leaves go in salads, soups"],
};

describe.each(Object.entries(READ))("%s", (field, cases) => {
  test.each(cases)("reads %s", (text, value, ...codes) => {
    expect(reading(readerFor(field), text)).toEqual({ values: { [field]: value }, codes });
  });
});

describe.each(Object.entries(NOT_READ))("%s", (field, texts) => {
  test.each(texts)("refuses %s", (text) => {
    expect(reading(readerFor(field), text)).toBe(REFUSED);
  });
});

test("a warning says what was kept and what was dropped, in both languages", () => {
  const warn = vi.fn();
  readerFor("soilTexture")("Rocky or sandy", { warn });
  expect(warn).toHaveBeenCalledExactlyOnceWith(IN_PART, {
    en: '"Rocky or sandy" was read as sandy. "Rocky" was left out.',
    de: '"Rocky or sandy" wurde als sandig gelesen. "Rocky" wurde weggelassen.',
  });
});

test("a cell that is read again warns again, and follows its column's unit", () => {
  const [read, warn] = [readerFor("height"), vi.fn()];
  const heights = ["m", "m", "cm"].map((unit) => read("2+", { unit, warn }).height);
  expect(heights).toEqual([200, 200, 2]);
  expect(warn).toHaveBeenCalledTimes(3);
});

test("any mixture of known words is read or refused, and never breaks a reader", () => {
  const cells = [
    ...Object.values(READ).flatMap((cases) => cases.map(([text]) => text)),
    ...Object.values(NOT_READ).flat(),
  ];
  const words = fc.constantFrom(...cells.flatMap((text) => text.split(" ")));
  fc.assert(
    fc.property(fc.array(words, { minLength: 1, maxLength: 6 }), (parts) => {
      for (const field of PLANT_FIELDS)
        expect(() => reading(readerFor(field), parts.join(" "))).not.toThrow();
    }),
  );
});
