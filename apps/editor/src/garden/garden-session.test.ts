import { createHortulusClient } from "@hortulus/sdk";
import { startTestServer } from "@hortulus/testing";
import fc from "fast-check";
import { afterAll, beforeAll, expect, it } from "vitest";
import { GardenSession } from "./garden-session.ts";
import { createOutbox } from "./outbox.ts";

let server, plantId;
const at = (id, x) => ({ id, plantId, x, y: 0 });
const shown = (session) =>
  session.store.getState().garden.plantings.toSorted((a, b) => a.id.localeCompare(b.id));
const stored = async (id) => (await server.client.gardens.byId({ id })).plantings;

function browserStorage() {
  const items = new Map();
  return {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index],
    getItem: (key) => items.get(key),
    setItem: (key, value) => void items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
}

async function openTab(id, { storage = browserStorage(), send = fetch } = {}) {
  const { gardens } = createHortulusClient({ url: server.url, fetch: send });
  const session = new GardenSession(id, { gardens, outbox: createOutbox(id, () => storage) });
  await session.refresh();
  return session;
}

beforeAll(async () => {
  server = await startTestServer();
  plantId = (await server.client.plants.create({ uniqueName: "Zea mays" })).id;
});
afterAll(() => server.close());

it("undoes and redoes any run of gestures, here and on the server", async () => {
  const gesture = fc.tuple(fc.constantFrom("a", "b", "c"), fc.option(fc.nat(9), { freq: 3 }));
  await fc.assert(
    fc.asyncProperty(fc.array(gesture, { maxLength: 6 }), async (gestures) => {
      const { id } = await server.client.gardens.create({ name: "Plot" });
      const session = await openTab(id);
      const history = gestures.map(([thing, x]) => {
        const earlier = shown(session);
        const before = earlier.find((planting) => planting.id === thing);
        session.commit({
          plantings: [{ before, after: before && x === null ? undefined : at(thing, x ?? 0) }],
        });
        return earlier;
      });
      const last = shown(session);
      for (const earlier of history.toReversed()) {
        session.undo();
        expect(shown(session)).toEqual(earlier);
      }
      history.forEach(() => session.redo());
      await session.refresh();
      expect([shown(session), await stored(id)]).toEqual([last, last]);
    }),
    { seed: 1, numRuns: 8 },
  );
});

it("applies a change once although its answer was lost and the page reloaded", async () => {
  const { id } = await server.client.gardens.create({ name: "Plot" });
  const storage = browserStorage();
  let isLost = false;
  async function loseAnswer(url, init) {
    if (isLost) throw new TypeError("no connection");
    const response = await fetch(url, init);
    isLost = init.method === "POST";
    return isLost ? loseAnswer() : response;
  }
  const first = await openTab(id, { storage, send: loseAnswer });
  first.commit({ plantings: [{ after: at("a", 1) }] });
  first.commit({ plantings: [{ before: at("a", 1), after: at("a", 2) }] });
  await first.refresh();
  expect(first.store.getState().holdUp.kind).toBe("away");

  const reloaded = await openTab(id, { storage });
  expect(await server.client.gardens.byId({ id })).toMatchObject({ revision: 2, plantings: [at("a", 2)] });
  expect(reloaded.store.getState().pending).toEqual([]);
});

it.each([
  ["keepMine", 3],
  ["discardHeldChange", 2],
])("holds a clash between two tabs until %s, and loses no later edit", async (choice, x) => {
  const { id } = await server.client.gardens.create({ name: "Plot" });
  await server.client.gardens.change({ id, plantings: [{ after: at("a", 1) }] });
  const [one, other] = [await openTab(id), await openTab(id)];
  one.commit({ plantings: [{ before: at("a", 1), after: at("a", 2) }] });
  await one.refresh();
  other.commit({ plantings: [{ before: at("a", 1), after: at("a", 3) }] });
  other.commit({ plantings: [{ after: at("b", 0) }] });
  await other.refresh();
  expect([other.store.getState().holdUp.kind, await stored(id)]).toEqual(["clash", [at("a", 2)]]);

  await other[choice]();
  expect(await stored(id)).toEqual([at("a", x), at("b", 0)]);
  expect(shown(other)).toEqual(await stored(id));
});
