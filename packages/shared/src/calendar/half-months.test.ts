import fc from "fast-check";
import { expect, it } from "vitest";
import {
  formatHalfMonths,
  halfMonthOf,
  halfMonthsIn,
  halfMonthSpans,
  shiftHalfMonth,
} from "./half-months.ts";

it("names spans in both languages, also over New Year", () => {
  expect(formatHalfMonths([8, 9, 10], "en")).toBe("late April to late May");
  expect(formatHalfMonths([1, 5, 23, 24], "de")).toBe("Anfang März, Anfang Dezember bis Anfang Januar");
});

it("starts the late half on the 16th", () => {
  expect([15, 16].map((day) => halfMonthOf(new Date(2026, 11, day)))).toEqual([23, 24]);
});

it("shifts by half a year for the south only", () => {
  expect([1, 12, 13, 24].map((halfMonth) => shiftHalfMonth(halfMonth, "southern"))).toEqual([13, 24, 1, 12]);
  expect(shiftHalfMonth(5, "northern")).toBe(5);
});

it("covers exactly the given half-months with its spans", () => {
  fc.assert(
    fc.property(fc.subarray(halfMonthsIn({ from: 1, to: 24 })), (halfMonths) => {
      const covered = halfMonthSpans(halfMonths).flatMap(halfMonthsIn);
      expect(covered.toSorted((a, b) => a - b)).toEqual(halfMonths);
    }),
    { seed: 1 },
  );
});
