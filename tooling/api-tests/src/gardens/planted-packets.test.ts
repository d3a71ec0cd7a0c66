import { plantsOf, startTestServer } from "@hortulus/testing";
import { afterAll, expect, test } from "vitest";

const server = await startTestServer();
afterAll(() => server.close());
const { plants, seeds, gardens } = server.client;
const { plantOut } = plantsOf(server);
const onion = await plants.create({ uniqueName: "Allium cepa" });
const leek = await plants.create({ uniqueName: "Allium porrum" });

test.each([
  ["Rote", undefined, "Rote"],
  ["Rote", "by the wall", "Rote: by the wall"],
  ["Rote", "the Rote again", "the Rote again"],
  ["Rote", "x".repeat(2000), "x".repeat(2000)],
  [null, "by the wall", "by the wall"],
  [null, undefined, undefined],
])(
  "a deleted packet leaves its plantings, with its name in their note (%#)",
  async (additionalName, note, left) => {
    const seed = await seeds.create({ plantId: onion.id, additionalName });
    const { id, revision } = await plantOut(onion.uniqueName, { seedId: seed.id, note });
    expect(await seeds.delete({ id: seed.id })).toEqual(seed);
    const garden = await gardens.byId({ id });
    expect(garden.plantings).toEqual([{ id: "one", plantId: onion.id, x: 0, y: 0, note: left }]);
    expect(garden.revision).toBe(revision + 1);
    await expect(seeds.delete({ id: seed.id })).rejects.toMatchObject({ code: "NOT_FOUND" });
  },
);

test("a packet that moves to another plant takes its plantings along", async () => {
  const seed = await seeds.create({ plantId: onion.id });
  const { id, revision } = await plantOut(onion.uniqueName, { seedId: seed.id });
  const move = (plantId, version) => seeds.update({ id: seed.id, version, plantId });
  await expect(move(onion.parentId, 1)).rejects.toThrow("is a genus");
  await move(onion.id, 1);
  expect(await move(leek.id, 2)).toMatchObject({ plant: { id: leek.id } });
  expect(await gardens.byId({ id })).toMatchObject({
    revision: revision + 1,
    plantings: [{ plantId: leek.id, seedId: seed.id }],
  });
});
