import { addUser, startTestServer } from "@hortulus/testing";
import { afterAll, expect, test } from "vitest";

const server = await startTestServer();
afterAll(() => server.close());
await server.importText(
  "unique_name,common_name_en\nSolanum lycopersicum,tomato\nSolanum lycopersicum 'Matina',\nAllium porrum,leek",
);
const tomato = await server.client.plants.byName({ name: "Solanum lycopersicum" });
const editor = (await addUser(server, "editor", { isEditor: true })).client;

const intoBox = ({ catalogue }, text, options) =>
  catalogue.import({ files: [new File([text], "seeds.csv")], into: "seeds", ...options });
const boxOf = async ({ seeds }) => (await seeds.list()).results;

test("any gardener's list goes into their own box, once, and can be taken back", async () => {
  const { client } = await addUser(server, "gardener");
  const text =
    "Crop,Variety,Amount,Year,Supplier\nTomato,Omas Rote,20 seeds,2024,swap\nTomato,Matina,,,\nTriffid,,,,";
  const before = await (await client.catalogue.export()).text();
  expect(await intoBox(client, text, { dryRun: true })).toMatchObject({
    created: 2,
    skipped: 1,
    seedChanges: [{ from: null }, { from: null }],
  });
  expect(await intoBox(client, text, { strict: true })).toMatchObject({ committed: false });
  expect(await boxOf(client)).toEqual([]);

  const { importId } = await intoBox(client, text);
  expect(await boxOf(client)).toMatchObject([
    { plant: { uniqueName: "Solanum lycopersicum 'Matina'" }, additionalName: null },
    {
      plant: { id: tomato.id },
      additionalName: "Omas Rote",
      amount: 20,
      unit: "seeds",
      harvestYear: 2024,
      origin: "swap",
    },
  ]);
  expect(await intoBox(client, text)).toMatchObject({ created: 0, unchanged: 2 });
  expect(await boxOf(editor)).toEqual([]);
  expect(await (await client.catalogue.export()).text()).toBe(before);
  await expect(intoBox(client, text, { into: "catalogue" })).rejects.toMatchObject({ code: "FORBIDDEN" });

  await client.imports.undo({ id: importId });
  expect(await boxOf(client)).toEqual([]);
});

test("a list that comes again keeps what was edited or archived, until it is told to overwrite", async () => {
  const { client } = await addUser(server, "careful");
  const list = (grams) => `Crop,Amount (g),Notes\nTomato,${grams},bought\nLeek,${grams},`;
  await intoBox(client, list(1));
  const [leek, own] = await boxOf(client);
  await client.seeds.update({ id: own.id, version: own.version, notes: "from grandma" });
  await client.seeds.update({ id: leek.id, version: leek.version, isArchived: true });
  expect(await intoBox(client, list(2), { strict: true })).toMatchObject({ committed: false });
  expect(await boxOf(client)).toMatchObject([{ amount: 1 }]);
  for (const amount of [2, 3]) {
    expect(await intoBox(client, list(amount))).toMatchObject({
      updated: 1,
      problems: [{ row: 2, code: "edit-kept" }, { row: 3 }],
    });
    expect(await boxOf(client)).toMatchObject([{ amount, notes: "from grandma" }]);
  }
  await intoBox(client, list(3), { overwrite: true });
  expect(await boxOf(client)).toMatchObject([{ notes: "bought" }]);
});

test("an exported box comes back whole, and its text stays text in a spreadsheet", async () => {
  const [from, to] = [(await addUser(server, "from")).client, (await addUser(server, "to")).client];
  await from.seeds.create({
    plantId: tomato.id,
    additionalName: "Matina",
    amount: 1.234,
    origin: "=1+1",
    notes: 'a, "b"\n<b>c</b> \\ |',
  });
  await from.seeds.create({
    plantId: tomato.id,
    additionalName: "?",
    amount: 1500,
    unit: "seeds",
    harvestYear: 2020,
    isArchived: true,
  });
  await from.seeds.create({ plantId: tomato.id, unit: "seeds" });
  await from.seeds.create({ plantId: tomato.id, amount: 1e-7 });
  const csv = await from.seeds.export();
  expect(csv).toContain(",'=1+1,");
  expect(await intoBox(to, csv)).toMatchObject({ created: 4, problems: [] });
  expect(await to.seeds.export()).toBe(csv);
  expect(await intoBox(from, csv)).toMatchObject({ unchanged: 4 });
});
