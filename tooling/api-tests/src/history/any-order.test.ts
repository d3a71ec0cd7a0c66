import {
  assertDerivedAsIfRebuilt,
  emptyTables,
  plantsOf,
  startTestServer,
  storedPlants,
} from "@hortulus/testing";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";

const server = await startTestServer();
afterAll(() => server.close());
const { imports, catalogue } = server.client;
const { edit } = plantsOf(server);

// Few plants and few values, so that the imports overlap.
const cell = (...values) => fc.constantFrom("", ...values);
const list = (...values) => fc.shuffledSubarray(values).map((chosen) => chosen.join("|"));
const row = fc.tuple(
  fc.constantFrom(
    "Beta",
    "Beta vulgaris",
    "Beta vulgaris 'Rote'",
    "Beta vulgaris cicla 'Gelbe'",
    "Zea mays",
    "Zea mays 'Bantam'",
    "Vicia faba",
  ),
  cell("Amaranthaceae", "Poaceae", "Fabaceae"),
  cell("40", "50"),
  list("beet", "Beet", "chard", "mangel", "maize"),
  list("Beta esculenta", "Faba bona"),
);
const TABLE = "unique_name,family,height,common_name_en,synonyms";
const PUBLIC = "Binomial name,Family,Mature Size,Common Name,Synonyms";
const file = fc.record({
  rows: fc.array(row, { minLength: 1, maxLength: 4 }),
  isPublic: fc.boolean(),
  overwrite: fc.boolean(),
  undoPlace: fc.nat(9),
});

const importFile = ({ rows, isPublic, overwrite }) =>
  server.importText([isPublic ? PUBLIC : TABLE, ...rows.map((cells) => cells.join())].join("\n"), {
    source: isPublic ? "practicalplants" : "native",
    overwrite,
  });

const state = async () => ({
  stored: await storedPlants(server),
  exported: await (await catalogue.export()).text(),
});
const versions = () => server.database.orm.em.fork().execute("select id, version from plants");

test("overlapping imports can be undone in any order, and end at the catalogue before them", async () => {
  const property = fc.asyncProperty(fc.array(file, { minLength: 2, maxLength: 5 }), async (files) => {
    await emptyTables(server);
    await importFile({
      rows: [
        ["Beta vulgaris", "Amaranthaceae", "", "beet", ""],
        ["Vicia", "", "", "", ""],
      ],
      isPublic: true,
    });
    await edit("Beta vulgaris", { height: 40, commonNameEn: ["chard"] });
    const original = await state();

    const done = [];
    for (const one of files) done.push({ ...one, id: (await importFile(one)).importId });
    for (const { id } of done.filter((one) => one.id).sort((a, b) => a.undoPlace - b.undoPlace)) {
      const before = new Map((await versions()).map((plant) => [plant.id, plant.version]));
      await imports.undo({ id });
      expect((await versions()).filter((plant) => plant.version < before.get(plant.id))).toEqual([]);
    }
    expect(await state()).toEqual(original);
    await assertDerivedAsIfRebuilt(server);
  });
  await fc.assert(property, { seed: 11, numRuns: 20 });
});
