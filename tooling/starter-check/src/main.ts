// npm run check:starter -- FILE... Lists where the starter catalogue disagrees with other plant lists.
import { readFile } from "node:fs/promises";
import { readStarterFiles } from "@hortulus/api";
import { columnName, PLANT_FIELDS } from "@hortulus/shared";
import { STARTER_DIR } from "@hortulus/testing";
import { compare } from "./compare.ts";
import { readPlants } from "./plants.ts";
import type { NamedValues } from "./plants.ts";

const percent = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(1)}%`;

const starter = await readPlants(await readStarterFiles(STARTER_DIR));
const plants = starter.filter(({ name }) => name.rank === "species" || name.rank === "variety");
const inputs = await Promise.all(
  process.argv.slice(2).map(async (name) => ({ name, bytes: await readFile(name) })),
);
const comparisons = compare(plants, await readPlants(inputs)).filter(({ compared }) => compared > 0);

for (const { field, disagreements } of comparisons) {
  const show = (plant: NamedValues): string => [plant[field]].flat().join("|");
  for (const { ours, theirs } of disagreements) {
    const values = [...new Set(theirs.map(show))].join(" or ");
    console.log(`${columnName(field)}: ${ours.name.uniqueName}: ours ${show(ours)}, theirs ${values}`);
  }
}

const cultivars = starter.filter(({ name }) => name.rank === "cultivar");
console.log(
  `\nFilled, of ${plants.length} species and varieties (with ${cultivars.length} cultivars beside them):`,
);
for (const field of PLANT_FIELDS) {
  const filled = plants.filter((plant) => plant[field] !== undefined).length;
  if (filled > 0) console.log(`  ${columnName(field)}: ${percent(filled, plants.length)}`);
}

if (comparisons.length > 0) console.log("\nAgreement:");
for (const { field, compared, disagreements } of comparisons) {
  console.log(`  ${columnName(field)}: ${percent(compared - disagreements.length, compared)} of ${compared}`);
}
