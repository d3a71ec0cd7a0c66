import { readFile, rm } from "node:fs/promises";
import { gunzipSync, gzipSync } from "node:zlib";
import { createBackup, openDatabase, restoreBackup, startServer } from "@hortulus/api";
import { createHortulusClient } from "@hortulus/sdk";
import { addUser, createTestLocation, startTestServer, TEST_ENGINE, TINY_PNG } from "@hortulus/testing";
import { afterAll, expect, onTestFinished, test } from "vitest";

const source = await startTestServer();
afterAll(() => source.close());
const { token, client } = await addUser(source, "Edda", { isEditor: true });
const apple = await client.plants.create({
  uniqueName: "Malus domestica 'Gala'",
  commonNameDe: ['Äpfel, "süß" {1}', "NULL"],
  warning: "two\nlines \u2028 back\\slash ? $1 🍎",
  soilTexture: ["heavy clay"],
  sowingOutdoors: [23, 24, 1],
  seedWeight1000: 0.1 + 0.2,
});
const deleted = await client.plants.delete({
  id: (await client.plants.create({ uniqueName: "Malus sylvestris" })).id,
});
const seed = await client.seeds.create({ plantId: apple.id, additionalName: "from Oma", amount: 2.5 });
const { id: gardenId } = await client.gardens.create({ name: "Allotment", hemisphere: "southern" });
await client.gardens.change({
  id: gardenId,
  changeId: "first",
  plantings: [
    { after: { id: "row", plantId: apple.id, seedId: seed.id, x: -5, y: 9, block: { width: 9, length: 1 } } },
  ],
  areas: [{ after: { id: "bed", kind: "bed", corners: [0, 1, 2].map((x) => ({ x, y: x * x })) } }],
});
const { pictureId } = await client.gardens.addPicture({ id: gardenId, data: TINY_PNG });
await client.catalogue.import({
  files: [
    new File(["unique_name,alternate_name\nMalus domestica,pomme\nMalus domestica 'Topaz',"], "orchard.csv"),
  ],
});
const backup = await createBackup(source.database.orm.em.fork());

const linesOf = (bytes) => gunzipSync(bytes).toString().trim().split("\n");
const edited = (from, to) => gzipSync(gunzipSync(backup).toString().replace(from, to));
/** Without the time, and with the rows in a fixed order. */
const contentOf = (bytes) =>
  linesOf(bytes)
    .slice(1)
    .flatMap((line) => [JSON.parse(line)].flat().map((part) => JSON.stringify(part)))
    .sort();

async function newLocation(engine = TEST_ENGINE) {
  const place = await createTestLocation(engine);
  onTestFinished(() => place.remove());
  return place.location;
}

async function inside(location, work) {
  const database = await openDatabase(location);
  try {
    return await work(database.orm.em.fork(), database);
  } finally {
    await database.close();
  }
}

test("a whole installation moves to the other engine", async () => {
  const other = TEST_ENGINE === "pglite" && process.env.TEST_DATABASE_URL ? "postgres" : "pglite";
  const location = await newLocation(other);
  await restoreBackup(location, backup);
  await inside(location, async (em, database) => {
    expect(contentOf(await createBackup(em))).toEqual(contentOf(backup));
    const server = await startServer({ database, host: "127.0.0.1", port: 0 });
    const { plants, gardens } = createHortulusClient({ url: server.url, token });
    expect((await gardens.picture({ id: gardenId, pictureId })).data).toBe(TINY_PNG);
    try {
      expect(await plants.byId({ id: apple.id })).toEqual(apple);
      expect(await gardens.byId({ id: gardenId })).toEqual(await client.gardens.byId({ id: gardenId }));
      expect((await plants.search({ query: "äpfle" })).results[0].id).toBe(apple.id);
      expect((await plants.create({ uniqueName: "Malus baccata" })).id).toBeGreaterThan(deleted.id);
    } finally {
      await server.close();
    }
  });
});

test("a backup of format 1 on the first migration is brought up to this release", async () => {
  const location = await newLocation();
  const frozen = `{"format":"hortulus-backup","version":1,"createdAt":"2026-12-18T05:00:00.000Z","migrations":["0001-catalogue"]}
{"table":"users","columns":["id","name","created_at"]}
[{"id": 1, "name": "local gardener", "created_at": "2026-12-01T05:00:00.123456+01:00"}]
{"table":"bees","columns":["id"]}
[{"id": 1}]
{"sequences":{"plants_id_seq":null,"users_id_seq":"41","bees_id_seq":"1"}}
`;
  expect(await restoreBackup(location, gzipSync(frozen))).toMatchObject({ foreignTables: ["bees"] });
  const added = await inside(location, (em) =>
    em.execute("insert into users (name) values ('x') returning id, is_editor"),
  );
  expect(added).toEqual([{ id: 42, is_editor: false }]);
});

test("a database in use is replaced only on request, after it was saved, and only by a backup that loads", async () => {
  const location = await newLocation();
  const before = await inside(location, async (em) => {
    await em.execute("insert into settings values ('precious', 'yes')");
    return createBackup(em);
  });
  await expect(restoreBackup(location, backup)).rejects.toThrow("--replace");
  const dangling = edited(`"parent_id": ${apple.parentId}`, '"parent_id": 999');
  await expect(restoreBackup(location, dangling, { replace: true })).rejects.toThrow("foreign key");

  const { safetyBackup } = await restoreBackup(location, backup, { replace: true });
  const saved = await readFile(safetyBackup);
  await rm(safetyBackup);
  expect(contentOf(saved)).toEqual(contentOf(before));
  expect(contentOf(await inside(location, createBackup))).toEqual(contentOf(backup));
});

test("an id that was given out after the backup is not given out again", async () => {
  const location = await newLocation();
  const nextId = async (em) => (await em.execute("select nextval('gardens_id_seq')::integer as id"))[0].id;
  await inside(location, (em) => em.execute("select setval('gardens_id_seq', 50)"));
  await rm((await restoreBackup(location, backup, { replace: true })).safetyBackup);
  expect(await inside(location, nextId)).toBe(51);
});

test("another program's table is backed up, and never dropped by a restore", async () => {
  const location = await newLocation();
  const withBees = await inside(location, async (em) => {
    await em.execute("create table bees as select 'queen' as role");
    return createBackup(em);
  });
  expect(linesOf(withBees)).toContain('[{"role": "queen"}]');
  await expect(restoreBackup(location, backup, { replace: true })).rejects.toThrow("(bees)");
  expect(await inside(location, (em) => em.execute("select * from bees"))).toHaveLength(1);
});

test.each([
  ["a plant list", () => Buffer.from("unique_name\nMalus"), "not a Hortulus backup"],
  ["an empty file", () => Buffer.alloc(0), "not a Hortulus backup"],
  ["a cut file", () => backup.subarray(0, -4), "damaged"],
  ["a file without its end", () => gzipSync(linesOf(backup).slice(0, -1).join("\n")), "cut short"],
  ["a later format", () => edited('"version":1', '"version":2'), "format 2"],
  ["a later schema", () => edited('"migrations":[', '"migrations":["9999-robots",'), "9999-robots"],
])("%s is refused before a database is opened", async (_what, bytes, message) => {
  await expect(restoreBackup({ url: "not reached" }, bytes())).rejects.toThrow(message);
});

test.runIf(TEST_ENGINE === "postgres")(
  "a backup shows one moment, whatever is committed while it runs",
  async () => {
    const writer = source.database.orm.em.fork();
    await writer.begin();
    // `users` comes last, so the backup has read the other tables when it waits here.
    await writer.execute("lock table users");
    const running = createBackup(source.database.orm.em.fork());
    const waiting = "select 1 from pg_locks where relation = 'users'::regclass and not granted";
    await expect.poll(() => writer.execute(waiting), { timeout: 60_000 }).not.toEqual([]);
    await writer.execute("update users set name = 'renamed meanwhile'");
    await writer.commit();
    expect(contentOf(await running)).toEqual(contentOf(backup));
  },
);
