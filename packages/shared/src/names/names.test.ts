import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { formatCompleteName, formatShortName, nameToHtml, nameToText } from "./format.ts";
import { parsePlantName } from "./parse.ts";
import { nameKey } from "./plant-name.ts";

function cases(file) {
  const lines = readFileSync(new URL(`cases/${file}`, import.meta.url), "utf8").split("\n");
  return lines.slice(1, -1).map((line) => line.split("\t"));
}

describe("parsing", () => {
  it.each([...cases("normalise.tsv"), ...cases("as-floras-write.tsv")])(
    "reads %s",
    (typed, uniqueName, rank, parent) => {
      expect(parsePlantName(typed)).toMatchObject({ name: { uniqueName, rank, parentName: parent || null } });
    },
  );

  it.each([
    ["Malus Domestica", "Malus domestica", "capital-epithet"],
    ["Rosa Iceberg", "Rosa 'Iceberg'", "guessed-cultivar"],
    ["Malus domestica 'Gala", "Malus domestica 'Gala'", "unclosed-quote"],
    ["Papaver somnif.", "Papaver somnif", "abbreviated-epithet"],
    ["Malus domestica 'Gala', 'Fuji'", "Malus domestica 'Gala'", "ignored-words"],
    ["Salvia rosmarinus syn. Rosmarinus officinalis", "Salvia rosmarinus", "ignored-words"],
  ])("warns about %s", (typed, uniqueName, code) => {
    expect(parsePlantName(typed)).toMatchObject({ name: { uniqueName }, warnings: [{ code }] });
  });

  it.each([
    [" ", "empty"],
    ["123", "no-genus"],
    ["'Gala'", "no-genus"],
    ["S. lycopersicum", "abbreviated-genus"],
    ["Rosaceae canina", "family-with-epithet"],
    ["Rosa ".repeat(200), "too-long"],
  ])("refuses %j", (typed, code) => {
    expect(parsePlantName(typed)).toMatchObject({ ok: false, error: { code } });
  });

  it("gives one key to spellings that differ in case, hybrid sign or quotes", () => {
    const spellings = ["Fragaria × ananassa ‘Elsanta’", 'fragaria ananassa "ELSANTA"'];
    const keys = spellings.map((typed) => nameKey(parsePlantName(typed).name.uniqueName));
    expect(keys).toEqual(["fragaria ananassa 'elsanta'", "fragaria ananassa 'elsanta'"]);
  });

  const pieces = fc.constantFrom(
    ..."Rosa Malus canina ALBA Rosaceae x × var. f. ssp. cv. L. (L.) ex ' \" 's 't Gala Group Hybrids sp. - , ß ë 100 M.".split(
      " ",
    ),
  );
  const nameLike = fc
    .array(
      fc.tuple(
        fc.oneof({ arbitrary: pieces, weight: 9 }, fc.string({ unit: "binary", maxLength: 3 })),
        fc.constantFrom(" ", " ", " ", ""),
      ),
      { maxLength: 9 },
    )
    .map((parts) => parts.flat().join(""));

  it("never throws, and gives a normalised name and its parent back unchanged", () => {
    const typedNames = fc.oneof(
      nameLike,
      nameLike.map((rest) => `Rosa ${rest}`),
      fc.string({ unit: "binary" }),
    );
    fc.assert(
      fc.property(typedNames, (typed) => {
        const result = parsePlantName(typed);
        fc.pre(result.ok);
        const { uniqueName, rank, parentName } = result.name;
        expect(parsePlantName(uniqueName)).toMatchObject({ name: { uniqueName, rank, parentName } });
        expect(parsePlantName(parentName ?? uniqueName).name.uniqueName).toBe(parentName ?? uniqueName);
      }),
      { seed: 1, numRuns: 5000 },
    );
  });
});

describe("formatting", () => {
  const starred = (parts) => parts.map(({ text, italic }) => (italic ? `*${text}*` : text)).join("");

  it.each(cases("display.tsv"))("shows %s, %s, %s", (uniqueName, common, additionalName, complete, short) => {
    const plant = { uniqueName, commonNameDe: common ? [common, "second"] : [] };
    expect(starred(formatCompleteName(plant, { language: "de", additionalName }))).toBe(complete);
    expect(starred(formatShortName(plant, { language: "de", additionalName }))).toBe(short);
  });

  it("never lets the other language stand in", () => {
    const plant = { uniqueName: "Abies alba", commonNameEn: ["silver fir"], commonNameDe: [] };
    expect(nameToText(formatShortName(plant, { language: "de" }))).toBe("Abies alba");
  });

  it("escapes HTML", () => {
    const plant = { uniqueName: "Rosa '<b>'", commonNameEn: ["a & b"] };
    expect(nameToHtml(formatCompleteName(plant))).toBe("A &amp; b (<i>Rosa</i> &#39;&lt;b&gt;&#39;)");
  });
});
