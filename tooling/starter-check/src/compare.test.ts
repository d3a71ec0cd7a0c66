import { expect, test } from "vitest";
import { compare } from "./compare.ts";
import { readPlants } from "./plants.ts";

const HEADER = "unique_name,synonyms,family,common_name_de,life_cycle,height,hardiness_zone";
const plants = (...rows) => readPlants([{ name: "", bytes: Buffer.from([HEADER, ...rows].join("\n")) }]);
const ours = await plants("Corylus avellana,Corylus sylvestris,Betulaceae,Hasel,perennial,500,4-8");

test.each([
  ["Corylus avellana,,Betulaceae,Gewöhnliche Hasel,biennial|perennial,1000,6", 1, 0],
  ["Corylus sylvestris,,Corylaceae,Nussstrauch,annual,249,7-8", 1, 1],
  ["Corylus avellana,,,,,,", 0, 0],
  ["Corylus colurna,,Betulaceae,Baumhasel,perennial,2000,5", 0, 0],
])("%s: in each field %i compared, %i disagreeing", async (row, compared, disagreeing) => {
  const comparisons = compare(ours, await plants(row));
  expect(comparisons.map((found) => [found.compared, found.disagreements.length])).toEqual(
    Array.from({ length: 5 }, () => [compared, disagreeing]),
  );
});
