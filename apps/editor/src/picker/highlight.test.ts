import { formatCompleteName } from "@hortulus/shared";
import { expect, it } from "vitest";
import { highlight } from "./highlight.ts";

const MATINA = { uniqueName: "Solanum lycopersicum 'Matina'", commonNameEn: ["tomato"] };
const shown = (parts) => parts.map(({ text, isMatch }) => (isMatch ? `[${text}]` : text)).join("");

it.each([
  ["commonNameEn", "tomato 'Matina'", [[0, 11]], "[Tomato] (Solanum lycopersicum[ 'Mat]ina')", ""],
  [
    "uniqueName",
    "Solanum lycopersicum 'Matina'",
    [
      [0, 1],
      [8, 11],
    ],
    "Tomato ([S]olanum [lyc]opersicum 'Matina')",
    "",
  ],
  [
    "commonNameDe",
    "Paradeiser 'Matina'",
    [[0, 4]],
    "Tomato (Solanum lycopersicum 'Matina')",
    "[Para]deiser 'Matina'",
  ],
  ["commonNameEn", "tom", [[0, 3]], "Tomato (Solanum lycopersicum 'Matina')", "[tom]"],
])("marks %s %s", (field, text, ranges, name, also) => {
  const marks = highlight(formatCompleteName(MATINA), {
    field,
    text,
    ranges: ranges.map(([start, end]) => ({ start, end })),
  });
  expect([shown(marks.name), shown(marks.also)]).toEqual([name, also]);
});
