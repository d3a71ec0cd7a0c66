import { expect, test } from "vitest";
import { readNumberFormat } from "./number-format.ts";

const MARCH_FIRST_2024 = 45_352;

test.each([
  ["General", 0.1 + 0.2, "0.3"],
  ["#,##0.00", 1234.567, "1234.567"],
  ["0.00E+00", 0.00012, "0.00012"],
  ['0 "m"', 4.125, "4.125 m"],
  [String.raw`0.0\ \m`, 4, "4 m"],
  ['General" days"', 60, "60 days"],
  ["0'", 6, "6'"],
  [String.raw`0\"`, 10, '10"'],
  ['# ?/?" ft"', 1.5, "1.5 ft"],
  ['"Zone "0', 7, "Zone 7"],
  ["0%", 0.855, "85.5%"],
  ['0" %"', 85, "85%"],
  ['0.0," kg"', 1500, "1.5 kg"],
  ['[<1000]0" g";0.0," kg"', 250, "250 g"],
  ['[<1000]0" g";0.0," kg"', 2500, "2.5 kg"],
  ['[Red]0 "cm";-0 "cm";"-"', 0, "0"],
  ['"yes";;"no"', 0, "no"],
  ["mmm", MARCH_FIRST_2024, "March"],
  ["[$-407]mmmm;@", MARCH_FIRST_2024, "March"],
  [String.raw`mmm\ yy`, MARCH_FIRST_2024, "March 2024"],
  ["yyyy", MARCH_FIRST_2024, "2024"],
  ["d-mmm", MARCH_FIRST_2024, "2024-03-01"],
  ["dd.mm.yyyy hh:mm", MARCH_FIRST_2024 + 0.99, "2024-03-01"],
  ["h:mm", 0.0625, "01:30"],
])("in the format %s, %d is %s", (format, value, text) => {
  expect(readNumberFormat(format).text(value)).toBe(text);
});

test("dates may count from 1904", () => {
  expect(readNumberFormat("m/d/yy", { is1904: true }).text(1)).toBe("1904-01-02");
});
