import { execFileSync } from "node:child_process";
import { EMPTY_SEED } from "@hortulus/shared";
import { expect, test } from "vitest";
import { reportLines } from "./report-lines.ts";
import { parseChoice } from "./row-choices.ts";

const EMPTY = {
  read: 0,
  created: 0,
  updated: 0,
  unchanged: 0,
  skipped: 0,
  committed: true,
  sources: ["table"],
  problems: [],
  ignoredColumns: [],
  columns: [],
  preview: [],
  doubts: [],
};
const linesOf = (report, options = {}) => reportLines({ ...EMPTY, ...report }, options);

function doubting(places, candidates) {
  const told = places.map((place) => ({ ...place, code: "ambiguous", message: "Which mint?" }));
  return {
    problems: told.map((doubt) => ({ ...doubt, column: "Name", severity: "error" })),
    doubts: told.map((doubt) => ({ ...doubt, text: "Mint", candidates, taken: null })),
  };
}

test("each column has its reading and reason, and only a dry run explains the unused ones", () => {
  const columns = [
    { header: "", key: "#1", field: "uniqueName", why: "Its cells are Latin names." },
    { header: "Höhe", key: "Höhe", field: "height", unit: "m", why: "By its header." },
    { header: "Preis", key: "Preis", field: null, why: "No field fits." },
    { header: "Licht", key: "#4", field: "lightRequirement", why: "By its header." },
  ];
  const report = { columns, ignoredColumns: ["Preis"] };
  const used = [
    "Columns:",
    "  #1 → unique_name: Its cells are Latin names.",
    "  Höhe → height in m, #4 (Licht) → light_requirement: By its header.",
  ];
  expect(linesOf(report).slice(0, -1)).toEqual([...used, "Columns not used: Preis"]);
  expect(linesOf(report, { dryRun: true }).slice(0, -2)).toEqual([
    ...used,
    "  Preis → not used: No field fits.",
  ]);
});

test("changes come largest first, and packets show only what changes", () => {
  const height = (uniqueName, from, to) => ({
    uniqueName,
    action: from ? "update" : "create",
    fields: [{ field: "height", from, to }],
  });
  const packet = { ...EMPTY_SEED, additionalName: "Omas", amount: 2, harvestYear: 2024 };
  const lines = linesOf({
    changes: [height("Allium cepa", null, 60), height("Vicia faba", 100, 110), height("Zea mays", 200, 25)],
    seedChanges: [
      { uniqueName: "Zea mays", from: null, to: packet },
      { uniqueName: "Zea mays", from: packet, to: { ...packet, unit: "seeds" } },
    ],
  });
  expect(lines.slice(0, -1)).toEqual([
    "~ Zea mays: height 200 → 25",
    "~ Vicia faba: height 100 → 110",
    "+ Allium cepa: height 60",
    "+ Zea mays - Omas: amount 2 grams; harvest_year 2024",
    "~ Zea mays - Omas: amount 2 grams → 2 seeds",
  ]);
});

test("a doubt is told once, with its choices, until it is answered", () => {
  const report = doubting([{ row: 12 }], [{ uniqueName: "Mentha spicata", commonName: "Spearmint", id: 1 }]);
  expect(linesOf(report).slice(0, -2)).toEqual([
    'error: row 12, column "Name": Which mint?',
    '  --choose "12=Mentha spicata"  # Spearmint',
    '  --choose "12=skip"  # as it was read',
  ]);
  expect(linesOf({ ...report, problems: [] })).toHaveLength(1);
});

test("a thousand doubts do not fill the terminal", () => {
  const lines = linesOf(
    doubting(
      Array.from({ length: 1000 }, (_, row) => ({ row })),
      [],
    ),
  );
  expect(lines.length).toBeLessThan(50);
  expect(lines).toContain("And 980 more in doubt: --json lists them all.");
});

test.each([
  { row: 12, uniqueName: "Malus domestica 'Cox's Orange'" },
  { row: 3, sheet: "Wow! 2=3", uniqueName: "Rosa 'Hi!4=$HOME'" },
  { row: 3, file: 'list [1] "new".csv', uniqueName: "Rosa '`pwd` \\'" },
  { row: 7, file: "a]b.xlsx", sheet: "2024", uniqueName: "Mentha x piperita" },
])("a printed choice comes through a shell as it was: $uniqueName", ({ uniqueName, ...place }) => {
  const [, line] = linesOf(doubting([place], [{ uniqueName, commonName: "Granny's", id: null }]));
  const word = execFileSync("sh", ["-c", line.replace("--choose", "printf %s")], { encoding: "utf8" });
  expect(parseChoice(word)).toEqual({ ...place, uniqueName });
});
