import fc from "fast-check";
import { expect, it } from "vitest";
import { formatArea, formatForField, formatLength, formatSize, formatWeight } from "./format.ts";
import { readNumber } from "./read-number.ts";
import { MEASURES } from "./units.ts";

const US = { language: "en", units: "imperial" };
const LOCALES = { en: { language: "en", units: "metric" }, de: { language: "de", units: "metric" }, us: US };

it.each([
  ["de", "distance", "7,5", 750],
  ["en", "distance", "7,5", 750],
  ["de", "distance", "7.5", 750],
  ["de", "size", "120,5", 120.5],
  ["de", "weight", "0,5", 0.5],
  ["de", "weight", "0.125", 0.125],
  ["de", "number", "1.000", 1000],
  ["de", "size", "2.000", 2000],
  ["de", "number", "1.234,5", 1234.5],
  ["en", "number", "1.234,5", 1234.5],
  ["de", "number", "10 000", 10_000],
  ["en", "size", "2,000", 2000],
  ["en", "weight", "1,200", 1200],
  ["en", "weight", "1.200", 1.2],
  ["en", "size", "8 ft", 243.84],
  ["en", "size", `4'6"`, 137.16],
  ["en", "size", "4′ 6″", 137.16],
  ["en", "size", "4’6", 137.16],
  ["en", "size", `4'-6"`, 137.16],
  ["en", "size", "4 ft. 6 in.", 137.16],
  ["en", "size", "1.2 m", 120],
  ["de", "size", "1m20", 120],
  ["de", "size", "1,20 Meter", 120],
  ["us", "size", "8", 243.84],
  ["us", "spacing", "1 1/2", 3.81],
  ["us", "spacing", "1½ in", 3.81],
  ["us", "depth", "1/4", 6.35],
  ["us", "spacing", "30cm", 30],
  ["us", "weight", "1 lb 2 oz", 510.29],
  ["us", "weight", "500 mg", 0.5],
  ["en", "angle", "−30°", -30],
  ["en", "share", "85 %", 0.85],
  ["de", "rate", "2,5 g/m2", 2.5],
])("%s, %s: reads %s as %d", (locale, measure, typed, stored) => {
  expect(readNumber(typed, MEASURES[measure], LOCALES[locale])).toBeCloseTo(stored, 2);
});

it.each([
  "",
  "m",
  "1e3",
  "1,2,3",
  "1..2",
  "120 x 300",
  "30-40",
  "12 kg",
  "4 6",
  "6 in 4 ft",
  "4 ft 13",
  "1/0",
  "ca. 5",
  "5 apples",
  "--5",
  "0x10",
])("refuses %j as a length", (typed) => expect(readNumber(typed, MEASURES.size, LOCALES.en)).toBeNull());

it("reads back what a field shows: exactly in metric, and to the inch in feet", () => {
  const cases = fc.tuple(
    fc.integer({ min: -500_000, max: 500_000 }),
    fc.constantFrom("distance", "size", "spacing"),
    fc.constantFrom("en", "de"),
  );
  fc.assert(
    fc.property(cases, ([centimetres, name, language]) => {
      const [metric, imperial] = ["metric", "imperial"].map((units) =>
        readNumber(formatForField(centimetres, MEASURES[name], { language, units }), MEASURES[name], {
          language,
          units,
        }),
      );
      expect(metric).toBe(centimetres);
      expect(Math.abs(imperial - centimetres)).toBeLessThanOrEqual(1.271);
    }),
    { seed: 14, numRuns: 500 },
  );
});

it("shows every whole inch as it was typed", () => {
  const inches = Array.from({ length: 1200 }, (_, index) => index + 1);
  expect(
    inches.map((typed) => Number(formatForField(Math.round(typed * 2.54), MEASURES.spacing, US))),
  ).toEqual(inches);
});

it("writes feet, inches and ounces as a gardener says them", () => {
  const texts = [
    ...[4, 30, 46, 137, 244].map((centimetres) => formatLength(centimetres, US)),
    formatSize({ width: 122, length: 244 }, US),
    formatSize({ width: 50, length: 120 }, LOCALES.de),
    formatArea(2.977, US),
    formatWeight(50, US),
    formatWeight(1000, US),
  ];
  expect(texts.join("; ").replaceAll("\u00a0", " ")).toBe(
    "1.5 in; 1 ft; 18 in; 4 ft 6 in; 8 ft; 4 × 8 ft; 50 cm × 1,2 m; 32 ft²; 1.76 oz; 2.2 lb",
  );
});
