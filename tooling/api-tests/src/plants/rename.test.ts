import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { loadStarter } from "@hortulus/api/internal/imports/starter.ts";
import {
  assertDerivedAsIfRebuilt,
  emptyTables,
  plantsOf,
  startTestServer,
  storedPlants,
} from "@hortulus/testing";
import { afterAll, afterEach, beforeEach, expect, onTestFinished, test } from "vitest";

const server = await startTestServer();
afterAll(() => server.close());
const { plants, gardens, seeds, catalogue } = server.client;
const { plant, edit, rename, merge, plantOut } = plantsOf(server);
const names = async () => (await storedPlants(server)).map((row) => row.unique_name);

const LIST = `unique_name,family,height
  Lycopersicon esculentum,Solanaceae,200
  Lycopersicon esculentum 'Matina',,
  Lycopersicon esculentum cerasiforme 'Zuckertraube',,
  Mentha piperita,Lamiaceae,60
  Mentha piperita 'Mitcham',,`.replace(/^ +/gm, "");
beforeEach(() => server.importText(LIST));
afterEach(async () => {
  await assertDerivedAsIfRebuilt(server);
  await emptyTables(server);
});

test("a plant keeps its id, plantings and old name, and its descendants follow", async () => {
  const before = await plant("Lycopersicon esculentum");
  const garden = await plantOut("Lycopersicon esculentum 'Matina'");
  const file = await gardens.export({ id: garden.id });
  expect(await rename(before.uniqueName, "Solanum lycopersicum L.")).toMatchObject({
    id: before.id,
    version: before.version + 1,
    uniqueName: "Solanum lycopersicum",
    synonyms: [before.uniqueName],
    ancestors: [{ uniqueName: "Solanum" }, { uniqueName: "Solanaceae" }],
    height: 200,
  });
  expect((await plant("Lycopersicon esculentum cerasiforme 'Zuckertraube'")).uniqueName).toBe(
    "Solanum lycopersicum cerasiforme 'Zuckertraube'",
  );
  const matina = { id: garden.plants[0].id, uniqueName: "Solanum lycopersicum 'Matina'" };
  expect((await gardens.byId({ id: garden.id })).plants).toMatchObject([matina]);
  expect((await gardens.import(file)).plants).toMatchObject([matina]);

  await rename("Solanum lycopersicum", before.uniqueName);
  expect(await plants.byId({ id: matina.id })).toMatchObject({
    uniqueName: "Lycopersicon esculentum 'Matina'",
    synonyms: [matina.uniqueName],
  });
});

test.each([
  ["Lycopersicon esculentum", "Solanum lycopersicum", rename],
  ["Lycopersicon", "Solanum", rename],
  ["Solanaceae", "Atropaceae", rename],
  ["Lycopersicon", "Mentha", merge],
  ["Solanaceae", "Lamiaceae", merge],
])("neither an import nor the starter brings back %s once it is %s", async (oldName, newName, change) => {
  const exported = await catalogue.export();
  await change(oldName, newName);
  const changed = await names();
  expect(changed).not.toContain(oldName);

  const starterDir = await mkdtemp(join(tmpdir(), "hortulus-starter-"));
  onTestFinished(() => rm(starterDir, { recursive: true }));
  await writeFile(join(starterDir, "plants.csv"), LIST);
  await server.database.orm.em.fork().execute("delete from settings where key = 'starter'");
  await loadStarter(server.database.orm.em.fork(), starterDir);
  await server.importText(LIST, { overwrite: true });
  await catalogue.import({ files: [new File([exported], "export.csv")] });
  expect(await names()).toEqual(changed);
});

test("a change of case or hybrid sign leaves no synonym", async () => {
  expect(await rename("Mentha piperita", "Mentha × piperita")).toMatchObject({
    uniqueName: "Mentha x piperita",
    synonyms: [],
  });
  expect(await rename("Mentha piperita 'Mitcham'", "Mentha x piperita 'MitCham'")).toMatchObject({
    uniqueName: "Mentha x piperita 'MitCham'",
    synonyms: [],
    version: 3,
  });
});

test("rank and parent follow the name", async () => {
  expect(await rename("Mentha piperita 'Mitcham'", "Pulegium")).toMatchObject({
    rank: "genus",
    ancestors: [{ uniqueName: "Lamiaceae" }],
  });
  expect(await rename("Pulegium", "Mentha pulegium")).toMatchObject({
    rank: "species",
    ancestors: [{ uniqueName: "Mentha" }, {}],
  });
  const { id } = await plant("Mentha piperita");
  expect(await rename("Mentha piperita", "Mentha piperita 'Swiss'")).toMatchObject({
    id,
    synonyms: [],
    ancestors: [{ uniqueName: "Mentha piperita" }, {}, {}],
  });
});

test("an old name leads to one plant only", async () => {
  await edit("Mentha piperita", { synonyms: ["Lycopersicon esculentum"] });
  const { id } = await rename("Lycopersicon esculentum", "Solanum lycopersicum");
  expect((await plant("Lycopersicon esculentum")).id).toBe(id);
});

test.each([
  ["Mentha piperita", "lycopersicon esculentum", "CONFLICT", "merge the two"],
  ["Lycopersicon esculentum", "Mentha balsamea", "CONFLICT", "Mentha piperita is in the catalogue"],
  ["Mentha piperita 'Mitcham'", "Mentha balsamea 'Mitcham'", "CONFLICT", "Rename that plant"],
  ["Mentha piperita 'Mitcham'", "Pulegium", "CONFLICT", "planted in a garden"],
  ["Mentha piperita", "Mentha spicata 'Swiss'", "CONFLICT", "'Mitcham' cannot move"],
  ["Mentha piperita", "Mentha piperita citrata", "CONFLICT", "below itself"],
  ["Mentha", "Menthaceae", "BAD_REQUEST", "cannot become the family"],
  ["Mentha piperita", "M. piperita", "BAD_REQUEST", "abbreviated"],
])("%s cannot become %s", async (name, newName, code, cause) => {
  await plantOut("Mentha piperita 'Mitcham'");
  await edit("Mentha piperita", { synonyms: ["Mentha balsamea"] });
  const before = await storedPlants(server);
  await expect(rename(name, newName)).rejects.toMatchObject({
    code,
    message: expect.stringContaining(cause),
  });
  expect(await storedPlants(server)).toEqual(before);
});

test("a stale rename is refused", async () => {
  const { id, version } = await edit("Mentha piperita", { height: 70 });
  const stale = plants.rename({ id, version: version - 1, uniqueName: "Mentha spicata" });
  await expect(stale).rejects.toMatchObject({ code: "CONFLICT" });
});

test("the plant that stays gets the other's uses, children, names, dangers and what fills its gaps", async () => {
  const old = await edit("Lycopersicon esculentum", {
    spread: 60,
    commonNameEn: ["love apple"],
    hazards: ["toxic"],
    warning: "Green parts.",
  });
  const values = { height: 180, commonNameEn: ["tomato"], hazards: ["irritant"], warning: "Hairs." };
  const { id } = await plants.create({ uniqueName: "Solanum lycopersicum", ...values });
  const matina = await plants.create({ uniqueName: "Solanum lycopersicum 'Matina'" });
  const seed = await seeds.create({ plantId: (await plant("Lycopersicon esculentum 'Matina'")).id });
  const garden = await plantOut("Lycopersicon esculentum 'Matina'", { seedId: seed.id });
  const file = await gardens.export({ id: garden.id });

  expect((await merge(old.uniqueName, "Solanum lycopersicum")).ownValues).toEqual({
    height: 180,
    spread: 60,
    commonNameEn: ["tomato", "love apple"],
    synonyms: [old.uniqueName],
    hazards: ["toxic", "irritant"],
    warning: "Hairs.\nGreen parts.",
  });
  await expect(plants.byId({ id: old.id })).rejects.toMatchObject({ code: "NOT_FOUND" });
  expect((await plants.children({ id })).results.map(({ uniqueName }) => uniqueName).sort()).toEqual([
    "Solanum lycopersicum 'Matina'",
    "Solanum lycopersicum cerasiforme",
  ]);
  expect(await gardens.byId({ id: garden.id })).toMatchObject({
    revision: garden.revision + 1,
    plantings: [{ plantId: matina.id, seedId: seed.id }],
  });
  expect((await seeds.list()).results).toMatchObject([{ version: 2, plant: { id: matina.id } }]);
  expect((await gardens.import(file)).plants).toMatchObject([{ id: matina.id }]);
});

test.each([
  ["Mentha piperita", "Mentha piperita", "into itself"],
  ["Lamiaceae", "Mentha piperita 'Mitcham'", "its own descendant"],
  ["Mentha piperita 'Mitcham'", "Mentha", "planted in a garden"],
  ["Lycopersicon esculentum", "Mentha", "cerasiforme cannot move"],
  ["Mentha", "Solanaceae", "cannot become the family"],
])("%s cannot be merged into %s", async (name, into, cause) => {
  await plantOut("Mentha piperita 'Mitcham'");
  await expect(merge(name, into)).rejects.toThrow(cause);
});
