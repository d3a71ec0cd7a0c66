import { createHortulusClient } from "@hortulus/sdk";
import {
  assertDerivedAsIfRebuilt,
  emptyTables,
  plantsOf,
  startTestServer,
  storedPlants,
} from "@hortulus/testing";
import { afterAll, afterEach, expect, onTestFinished, test } from "vitest";

const server = await startTestServer();
afterAll(() => server.close());
afterEach(async () => {
  await assertDerivedAsIfRebuilt(server);
  await emptyTables(server);
});
const { imports, plants, seeds } = server.client;
const { plant, edit, rename, merge, plantOut } = plantsOf(server);
const undo = ({ importId }) => imports.undo({ id: importId });
const names = async () => (await storedPlants(server)).map((row) => row.unique_name);

test("only an import that changes something is listed, newest first", async () => {
  const list = "unique_name,height\nZea mays,200";
  expect(await server.importText(list, { dryRun: true })).not.toHaveProperty("importId");
  const first = await server.importText(list);
  expect(await server.importText(list)).not.toHaveProperty("importId");
  const second = await server.importText("unique_name,height\nZea mays,250");
  await undo(second);
  const time = expect.stringMatching(/^\d{4}-.*Z$/);
  const common = { into: "catalogue", files: ["plants.csv"], createdAt: time };
  expect(await imports.list()).toEqual([
    { ...common, id: second.importId, created: 0, updated: 1, undoneAt: time },
    { ...common, id: first.importId, created: 1, updated: 0, undoneAt: null },
  ]);
  await expect(undo(second)).rejects.toMatchObject({
    code: "CONFLICT",
    message: expect.stringContaining("undone already"),
  });
  await expect(imports.undo({ id: 999_999 })).rejects.toMatchObject({ code: "NOT_FOUND" });
});

test("values come back with their sources, and what was created goes", async () => {
  await plants.create({
    uniqueName: "Beta vulgaris",
    family: "Amaranthaceae",
    height: 40,
    spread: 30,
    commonNameEn: ["beet", "chard"],
  });
  await edit("Beta vulgaris", { commonNameEn: ["beet"] });
  const before = await storedPlants(server);
  const report = await server.importText(
    `unique_name,family,height,spread,common_name_en
    Beta vulgaris,Chenopodiaceae,25,30,chard|Beet
    Beta vulgaris 'Robuschka',,,,
    Zea mays 'Golden Bantam',Poaceae,,,`,
    { overwrite: true },
  );
  const { version } = await plant("Beta vulgaris");
  expect(await undo(report)).toEqual({ id: report.importId, restored: 2, removed: 6, kept: [] });
  expect(await storedPlants(server)).toEqual(before);
  expect((await plant("Beta vulgaris")).version).toBeGreaterThan(version);
  expect(await server.database.orm.em.fork().execute("select from deleted_plants")).toEqual([]);
});

test("later edits and imports stay, field by field and name by name", async () => {
  await server.importText("unique_name,height,spread,heat_zone,common_name_en\nZea mays,200,40,9,maize|corn");
  const wrong = await server.importText(
    "unique_name,height,spread,heat_zone,common_name_en\nZea mays,2,4,1,dwarf|corn|cob",
  );
  await edit("Zea mays", { height: 220 });
  await server.importText("unique_name,spread,common_name_en\nZea mays,45,cob|mealie");
  expect((await undo(wrong)).kept).toEqual([
    { uniqueName: "Zea mays", fields: ["commonNameEn", "spread"], reason: "imported again" },
    { uniqueName: "Zea mays", fields: ["height"], reason: "edited" },
  ]);
  expect((await plant("Zea mays")).ownValues).toEqual({
    height: 220,
    spread: 45,
    heatZone: 9,
    commonNameEn: ["cob", "mealie", "maize", "corn"],
  });
});

test("new plants that are in use stay whole, and the report says why", async () => {
  const report = await server.importText(
    "unique_name,height\nAllium cepa,60\nAllium porrum,90\nAllium sativum,50\nAllium ursinum,30\nZea mays,200",
  );
  await plantOut("Allium cepa");
  await seeds.create({ plantId: (await plant("Allium porrum")).id });
  await edit("Allium sativum", { spread: 10 });
  await plants.create({ uniqueName: "Zea mays 'Mine'" });
  const { removed, kept } = await undo(report);
  expect(removed).toBe(1);
  expect(kept).toEqual(
    Object.entries({
      Allium: "has descendants",
      "Allium cepa": "planted",
      "Allium porrum": "in a seed box",
      "Allium sativum": "edited",
      Zea: "has descendants",
      "Zea mays": "has descendants",
    }).map(([uniqueName, reason]) => ({ uniqueName, reason, fields: [] })),
  );
  expect((await plant("Allium cepa")).height).toBe(60);
});

test("a new plant that a later import changed keeps only that import's values", async () => {
  const first = await server.importText("unique_name,height,spread\nZea mays,2,4");
  const second = await server.importText("unique_name,spread\nZea mays,40");
  expect((await undo(first)).kept).toContainEqual({
    uniqueName: "Zea mays",
    fields: ["spread"],
    reason: "imported again",
  });
  expect((await plant("Zea mays")).ownValues).toEqual({ spread: 40 });
  expect(await undo(second)).toMatchObject({ restored: 0, removed: 2, kept: [] });
  expect(await names()).toEqual([]);
});

test("plants may have been deleted, renamed or merged since", async () => {
  await server.importText("unique_name,height\nAllium cepa,60\nAllium porum,90\nAllium sativum,50");
  const report = await server.importText(
    "unique_name,height\nAllium cepa,1\nAllium porum,1\nAllium sativum,1\nZea mays,1\nZea mays 'bantam',1\nVicia faba,1",
  );
  await plants.delete({ id: (await plant("Vicia faba")).id });
  await rename("Allium porum", "Allium porrum");
  await rename("Zea mays 'bantam'", "Zea mays 'BANTAM'");
  await merge("Allium sativum", "Allium cepa");
  expect(await undo(report)).toMatchObject({ restored: 2, removed: 1 });
  expect(await plant("Allium porrum")).toMatchObject({ height: 90, synonyms: ["Allium porum"] });
  expect(await names()).toEqual([
    "Allium",
    "Allium cepa",
    "Allium porrum",
    "Zea",
    "Zea mays",
    "Zea mays 'BANTAM'",
  ]);
});

test("a large undo leaves no words behind that would crowd out the correction of a typo", async () => {
  await plants.create({ uniqueName: "Zea mays", commonNameDe: ["Süßer Mais"] });
  const words = () => server.database.orm.em.fork().execute("select word from search_words order by 1");
  const before = await words();
  const rows = Array.from({ length: 1000 }, (_, index) => `Zea mays 'Mai${index}'`);
  expect(await undo(await server.importText(["unique_name", ...rows].join("\n")))).toMatchObject({
    removed: 1000,
  });
  expect(await words()).toEqual(before);
});

test("the last 50 imports are kept, and a forgotten one's plants stay", async () => {
  const first = await server.importText("unique_name,height\nZea mays,2");
  const forgotten = await server.importText("unique_name,height\nZea mays,200");
  await undo(first);
  let last;
  for (let height = 1; height <= 50; height++)
    last = await server.importText(`unique_name,height\nVicia faba,${height}`);
  expect(await imports.list()).toHaveLength(50);
  await expect(undo(forgotten)).rejects.toThrow("the last 50");
  await undo(last);
  expect((await plant("Zea mays")).height).toBe(200);
});

test("an undo outlasts the usual timeouts of server and SDK", async () => {
  const hasty = await startTestServer({ requestTimeout: "1ms", statementTimeout: "1ms" });
  onTestFinished(() => hasty.close());
  const { importId: id } = await hasty.importText("unique_name\nZea mays");
  const client = createHortulusClient({ url: hasty.url, timeout: 1 });
  const [undone] = await Promise.allSettled([
    client.imports.undo({ id }),
    client.gardens.create({ name: "Beside" }),
  ]);
  expect(undone).toMatchObject({ value: { removed: 2 } });
});
