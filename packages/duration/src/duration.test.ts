import { expect, test } from "vitest";
import { parseDuration, settingInMs } from "./duration.ts";

test.each([
  ["500ms", "PT0.5S"],
  ["30s", "PT30S"],
  ["90m", "PT1H30M"],
  ["14d", "P14D"],
  ["2w", "P14D"],
  ["P2W", "P14D"],
  ["PT36H", "P1DT12H"],
  ["-1.5h", "-PT1H30M"],
  ["-0.5s", "-PT0.5S"],
  ["-PT0.000000001S", "-PT0.000000001S"],
  ["9007199254740993ns", "P104DT5H59M59.254740993S"],
])("%s is exactly %s", (text, iso) => {
  expect(parseDuration(text).toString()).toBe(iso);
});

test.each([
  "",
  "30",
  "s",
  "1e3s",
  "5 parsecs",
  "P",
  "P1M",
  "P1Y",
  "0.5ns",
  "9007199254740992s",
  "P99999999999W",
])("%j is refused", (text) => {
  expect(() => parseDuration(text)).toThrow(`"${text}" is not a duration`);
});

test("a setting is rounded up, so that a short one does not become zero", () => {
  expect(settingInMs("timeout", "1ns")).toBe(1);
  expect(settingInMs("timeout", "2w")).toBe(1_209_600_000);
  expect(settingInMs("grace", "0s", { mayBeZero: true })).toBe(0);
});

test.each([
  ["soon", 'timeout: "soon" is not a duration'],
  ["-1s", 'timeout: "-1s" is negative'],
  ["0s", "timeout: must be longer than zero"],
  ["25d", "timeout: must be at most 24d"],
])("the setting %s is refused by name", (text, message) => {
  expect(() => settingInMs("timeout", text)).toThrow(message);
});
