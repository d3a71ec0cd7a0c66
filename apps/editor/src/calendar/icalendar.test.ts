import { expect, it } from "vitest";
import { toIcalendar } from "./icalendar.ts";

function calendarOf({ hemisphere = "northern", additionalName = null }) {
  const kale = {
    id: 1,
    uniqueName: "Brassica oleracea",
    commonNameEn: ["kale"],
    sowingOutdoors: [10, 11],
    harvestTime: [23, 24, 1],
  };
  const garden = {
    id: 3,
    name: "Plot",
    hemisphere,
    plants: [kale],
    seeds: [{ id: 5, additionalName }],
    plantings: [{ plantId: 1, seedId: 5 }],
  };
  return toIcalendar(garden, { language: "en", now: new Date(2027, 5, 1) });
}

const dates = (text) => text.match(/(?<=VALUE=DATE:)\d+/g);

it("ends each event on the day after its span, also over New Year", () => {
  expect(dates(calendarOf({}))).toEqual(["20270516", "20270616", "20261201", "20270116"]);
});

it("shifts by half a year in the south", () => {
  expect(dates(calendarOf({ hemisphere: "southern" }))).toEqual([
    "20271116",
    "20271216",
    "20270601",
    "20270716",
  ]);
});

it("keeps a name as text, in lines of at most 75 bytes", () => {
  const text = calendarOf({ additionalName: `a;b,c\\\r\nEND:VEVENT ${"ü🌱".repeat(30)}` });
  expect(text.match(/^END:VEVENT/gm)).toHaveLength(2);
  expect(Math.max(...text.split("\r\n").map((line) => Buffer.byteLength(line)))).toBeLessThanOrEqual(75);
  expect(text.replaceAll("\r\n ", "")).toContain(
    `Harvest: Kale - a\\;b\\,c\\\\\\nEND:VEVENT ${"ü🌱".repeat(30)}\r\n`,
  );
});
