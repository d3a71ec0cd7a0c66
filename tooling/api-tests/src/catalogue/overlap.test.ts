import { createHortulusClient } from "@hortulus/sdk";
import { startTestServer, TEST_ENGINE } from "@hortulus/testing";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";

// The embedded database has one connection, so nothing overlaps there.
describe.runIf(TEST_ENGINE === "postgres")("calls that overlap", () => {
  /** More than the pool has connections. */
  const MANY = 12;
  let server;
  beforeAll(async () => void (server = await startTestServer()));
  afterAll(() => server.close());

  /** A client for each call, or the SDK would batch them. */
  const newClient = () => createHortulusClient({ url: server.url });
  const plant = async (plantId) => {
    const { gardens } = newClient();
    const { id } = await gardens.create({ name: "Plot" });
    return gardens.change({ id, plantings: [{ after: { id: "one", plantId, x: 0, y: 0 } }] });
  };

  /** Stops whoever writes to the table, in the middle of their transaction. */
  async function holdWritesTo(table) {
    const em = server.database.orm.em.fork();
    await em.begin();
    await em.execute(`lock table ${table} in share mode`);
    const release = async () => {
      if (em.isInTransaction()) await em.rollback();
    };
    onTestFinished(release);
    const waiting = async () => {
      await em.execute("select pg_stat_clear_snapshot()");
      return (
        await em.execute(
          "select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'",
        )
      ).length;
    };
    const untilWaiting = (count) => expect.poll(waiting, { timeout: 60_000 }).toBeGreaterThanOrEqual(count);
    return { release, untilWaiting };
  }

  test("gardens, seeds and reads go on during an import, however many changes wait for it", async () => {
    const { id } = await server.client.plants.create({ uniqueName: "Allium porrum" });
    const hold = await holdWritesTo("plant_names");
    const imported = server.importText("unique_name,height\nAllium porrum,90");
    await hold.untilWaiting(1);
    const changes = Array.from({ length: MANY }, (_, index) =>
      index % 2
        ? newClient().plants.create({ uniqueName: `Rosa canina 'No ${index}'` })
        : server.importText(`unique_name\nRosa gallica 'No ${index}'`),
    );
    await hold.untilWaiting(2);

    expect(await Promise.all(Array.from({ length: MANY }, () => plant(id)))).toHaveLength(MANY);
    expect(await server.client.seeds.create({ plantId: id })).toMatchObject({ plant: { height: null } });
    expect((await server.client.plants.search({ query: "porrum" })).total).toBe(1);
    expect((await fetch(`${server.url}/healthz`)).status).toBe(200);

    await hold.release();
    expect(await imported).toMatchObject({ updated: 1 });
    await Promise.all(changes);
    expect((await server.client.plants.search({ query: "rosa no" })).total).toBe(MANY);
  });

  const USES = [
    ["planted", "plantings", plant],
    ["put in a seed box", "seeds", (plantId) => newClient().seeds.create({ plantId })],
  ];

  test.each(USES)("a plant that is being %s is not deleted", async (_how, table, use) => {
    const { id } = await server.client.plants.create({ uniqueName: `Beta vulgaris 'In ${table}'` });
    const hold = await holdWritesTo(table);
    const used = use(id);
    await hold.untilWaiting(1);
    const outcomes = Promise.allSettled([used, newClient().plants.delete({ id })]);
    await hold.untilWaiting(2);
    await hold.release();
    expect(await outcomes).toMatchObject([{ status: "fulfilled" }, { reason: { code: "CONFLICT" } }]);
  });

  test.each(USES)("a plant that is being %s outlasts the undo of its import", async (_how, table, use) => {
    const name = `Beta vulgaris 'Imported for ${table}'`;
    const { importId } = await server.importText(`unique_name\n${name}`);
    const { id } = await server.client.plants.byName({ name });
    const hold = await holdWritesTo(table);
    const used = use(id);
    await hold.untilWaiting(1);
    const outcomes = Promise.all([used, newClient().imports.undo({ id: importId })]);
    await hold.untilWaiting(2);
    await hold.release();
    expect((await outcomes)[1]).toMatchObject({ removed: 0, kept: [{ uniqueName: name }] });
  });

  test.each(USES)("a plant that is being deleted is not %s", async (_how, table, use) => {
    const { id } = await server.client.plants.create({ uniqueName: `Beta vulgaris 'Not in ${table}'` });
    const hold = await holdWritesTo("deleted_plants");
    const deleted = newClient().plants.delete({ id });
    await hold.untilWaiting(1);
    const outcomes = Promise.allSettled([deleted, use(id)]);
    await hold.untilWaiting(2);
    await hold.release();
    const refusal = { code: "BAD_REQUEST", message: expect.stringContaining(`no plant with id ${id}`) };
    expect(await outcomes).toMatchObject([{ status: "fulfilled" }, { reason: refusal }]);
  });
});
