import { operatorRouter } from "@hortulus/api";
import { inTransaction } from "@hortulus/api/internal/database/transaction.ts";
import { fillSeedBox } from "@hortulus/api/internal/imports/fill-seed-box.ts";
import { addUser, startTestServer } from "@hortulus/testing";
import { afterAll, expect, test } from "vitest";

const server = await startTestServer();
afterAll(() => server.close());
const { importId: catalogueImport } = await server.importText("unique_name\nZea mays");
const maize = await server.client.plants.byName({ name: "Zea mays" });

async function newGardener(name, options) {
  const { client } = await addUser(server, name, options);
  const { userId } = await client.account.identity();
  const fill = (packets, save = true) => {
    const rows = packets.map((values) => ({ plantId: maize.id, uniqueName: maize.uniqueName, values }));
    return inTransaction(server.database.orm.em.fork(), (em) =>
      fillSeedBox({ em, userId }, rows, { files: ["box.csv"], save, overwrite: true }),
    );
  };
  const box = async () => (await client.seeds.list()).results.toReversed();
  return { ...client, fill, box, undo: ({ importId }) => client.imports.undo({ id: importId }) };
}

test("equal rows are two packets, and a list that comes again changes nothing in any order", async () => {
  const { fill, box, imports } = await newGardener("twice");
  const rows = [{ amount: 5 }, { amount: 5 }, { amount: 7 }, { harvestYear: 2024 }];
  expect(await fill(rows, false)).toMatchObject({
    created: 4,
    changes: { 2: { from: null, to: { amount: 7 } } },
  });
  expect(await box()).toEqual([]);
  expect(await fill(rows)).toMatchObject({ created: 4, updated: 0, unchanged: 0 });
  expect(await fill(rows.toReversed())).toEqual({
    created: 0,
    updated: 0,
    unchanged: 4,
    changes: [],
    kept: [],
  });
  expect(await fill([{ harvestYear: 2024, notes: "damp", amount: undefined }])).toMatchObject({ updated: 1 });
  expect((await box()).at(-1)).toMatchObject({ notes: "damp", amount: null, version: 2 });
  expect(await imports.list()).toMatchObject([
    { into: "seeds", files: ["box.csv"], updated: 1 },
    { created: 4 },
  ]);
});

test("an undo removes new packets unless planted or edited, and restores the others", async () => {
  const { fill, box, undo, seeds, gardens } = await newGardener("careful");
  await seeds.create({ plantId: maize.id, additionalName: "old", amount: 3, notes: "dry" });
  const names = ["old", "planted", "edited", "deleted", "spare"];
  const filled = await fill(
    names.map((additionalName) => ({ additionalName, amount: 9, unit: "seeds", notes: "new" })),
  );
  const [old, planted, edited, deleted] = await box();
  const { id } = await gardens.create({ name: "Plot" });
  await gardens.change({
    id,
    plantings: [{ after: { id: "a", plantId: maize.id, seedId: planted.id, x: 0, y: 0 } }],
  });
  for (const seed of [old, edited]) await seeds.update({ id: seed.id, version: seed.version, amount: 8 });
  await seeds.delete({ id: deleted.id });

  const { kept, ...counts } = await undo(filled);
  expect(counts).toMatchObject({ restored: 1, removed: 1 });
  expect(kept.map(({ reason }) => reason).sort()).toEqual(["edited", "edited", "planted"]);
  expect(await box()).toMatchObject([
    { amount: 8, unit: "seeds", notes: "dry", version: 4 },
    { additionalName: "planted" },
    { additionalName: "edited" },
  ]);
});

test.each(["012", "021", "102", "120", "201", "210"])(
  "imports can be undone in the order %s",
  async (order) => {
    const { fill, box, undo, seeds } = await newGardener(order);
    const { version: _, ...old } = await seeds.create({ plantId: maize.id, amount: 3 });
    const filled = [];
    for (const values of [{ amount: 1 }, { notes: "damp" }, { amount: 2, notes: "dry" }])
      filled.push(await fill([values, { ...values, origin: "swap" }]));
    for (const index of order) await undo(filled[index]);
    expect(await box()).toMatchObject([old]);
  },
);

test("a box's history is its owner's, and goes where the box goes", async () => {
  const { users } = operatorRouter.createCaller({ database: server.database });
  const [giver, heir] = [await newGardener("giver"), await newGardener("heir", { isEditor: true })];
  const filled = await giver.fill([{ amount: 1 }]);
  const listed = async ({ imports }) => (await imports.list()).map(({ id }) => id);
  expect([await listed(giver), await listed(heir)]).toEqual([[filled.importId], [catalogueImport]]);
  await expect(heir.undo(filled)).rejects.toMatchObject({ code: "NOT_FOUND" });

  await users.remove({ name: "giver", handTo: "heir" });
  expect(await heir.undo(filled)).toMatchObject({ removed: 1 });
  const { importId } = await heir.catalogue.import({
    files: [new File(["unique_name\nVicia faba"], "bean.csv")],
  });
  await users.remove({ name: "heir" });
  expect(await listed(await newGardener("next", { isEditor: true }))).toEqual([importId, catalogueImport]);
});
