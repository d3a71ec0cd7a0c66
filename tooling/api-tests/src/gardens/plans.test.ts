import { settingsOf } from "@hortulus/garden";
import { MAX_PICTURE_MB } from "@hortulus/shared";
import { startTestServer, TINY_PNG } from "@hortulus/testing";
import { afterAll, describe, expect, it } from "vitest";

const server = await startTestServer();
afterAll(() => server.close());
const { gardens, plants, seeds } = server.client;
const leek = await plants.create({ uniqueName: "Allium porrum", spread: 20 });

const refusal = (code, words) => ({ code, message: expect.stringContaining(words) });
const sql = (statement) => server.database.orm.em.fork().execute(statement);
const corners = [
  [0, 0],
  [300, 0],
  [0, 300],
].map(([x, y]) => ({ x, y }));
const ROW = {
  id: "row",
  plantId: leek.id,
  x: 50,
  y: 50,
  block: { width: 300, length: 300 },
  rotation: 32.57,
  outline: [corners],
  groupId: "g",
};
const BED = {
  id: "bed",
  kind: "bed",
  corners,
  name: "Oma's <b>",
  shape: { type: "polygon", rotation: 0 },
  groupId: "g",
};
const SHED = { id: "shed", kind: "shed", corners, name: "Tools", height: 230 };
const WALL = { id: "wall", kind: "wall", corners: corners.slice(1) };
const contentOf = ({ id, revision, name, ...content }) => content;

async function drawnGarden(planting = ROW) {
  const garden = await gardens.create({ name: "Plot", north: 12.5 });
  const { id } = garden;
  const { pictureId } = await gardens.addPicture({ id, data: TINY_PNG });
  const background = { pictureId, x: 5, y: 6, width: 700, length: 700, opacity: 0.5, isLocked: true };
  await gardens.change({
    id,
    settings: { before: settingsOf(garden), after: { ...settingsOf(garden), boundary: corners, background } },
    plantings: [{ after: planting }],
    areas: [{ after: BED }],
    structures: [{ after: SHED }, { after: WALL }],
  });
  return gardens.byId({ id });
}

describe("a plan", () => {
  it("is stored as it was sent, and comes whole through a copy and a file", async () => {
    const garden = await drawnGarden();
    expect(garden).toMatchObject({
      north: 12.5,
      boundary: corners,
      plantings: [ROW],
      areas: [BED],
      structures: [SHED, WALL],
    });
    const twins = [
      await gardens.copy({ id: garden.id, name: "Twin" }),
      await gardens.import(await gardens.export({ id: garden.id })),
    ];
    await gardens.delete({ id: garden.id });
    expect(twins.map(({ name }) => name)).toEqual(["Twin", "Plot"]);
    for (const twin of twins) {
      expect(contentOf(twin)).toEqual(contentOf(garden));
      expect(await gardens.picture({ id: twin.id, pictureId: twin.background.pictureId })).toEqual({
        mediaType: "image/png",
        data: TINY_PNG,
      });
    }
  });

  it("keeps its later fields when an older program edits it", async () => {
    const garden = await drawnGarden();
    const { id, name, width, length, hardinessZone, hemisphere } = garden;
    const [settings, row, bed] = [
      { name, width, length, hardinessZone, hemisphere },
      { id: "row", plantId: leek.id, x: 50, y: 50, block: ROW.block },
      { id: "bed", kind: "bed", corners },
    ];
    await gardens.change({
      id,
      settings: { before: settings, after: { ...settings, name: "Renamed" } },
      plantings: [{ before: row, after: { ...row, x: 9 } }],
      areas: [{ before: bed, after: { ...bed, kind: "path" } }],
    });
    const changed = await gardens.byId({ id });
    expect(changed).toEqual({
      ...garden,
      revision: 2,
      name: "Renamed",
      plantings: [{ ...ROW, x: 9 }],
      areas: [{ ...BED, kind: "path" }],
    });

    const { id: _id, revision, plantings, areas, plants: _plants, seeds: _seeds, ...rest } = changed;
    await gardens.change({ id, settings: { before: rest, after: { ...rest, width: 999 } } });
    expect(await gardens.byId({ id })).toMatchObject({ width: 999, structures: [SHED, WALL] });
    expect(await gardens.create(rest)).toMatchObject({ boundary: corners, structures: [] });
  });

  it("loses a field that is named in before alone, and refuses a stale or unknown structure", async () => {
    const garden = await drawnGarden();
    const { boundary, background, north, ...plain } = settingsOf(garden);
    const { id } = garden;
    await gardens.change({
      id,
      settings: { before: settingsOf(garden), after: plain },
      structures: [{ before: SHED, after: { ...SHED, height: 9 } }],
    });
    expect(settingsOf(await gardens.byId({ id }))).toStrictEqual(plain);
    await expect(gardens.change({ id, structures: [{ before: SHED }] })).rejects.toMatchObject(
      refusal("CONFLICT", "structures"),
    );
    await expect(
      gardens.change({ id, structures: [{ after: { ...SHED, id: "x", kind: "castle" } }] }),
    ).rejects.toMatchObject(refusal("BAD_REQUEST", "kind"));
  });
});

describe("a picture", () => {
  const png = Buffer.from(TINY_PNG, "base64");
  const sized = (width, height) => {
    const copy = Buffer.from(png);
    copy.writeUInt32BE(width, 16);
    copy.writeUInt32BE(height, 20);
    return copy;
  };

  it.each([
    ["text", Buffer.from("a list of plants"), "no PNG, JPEG or WebP"],
    [
      "an SVG",
      Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><script/></svg>'),
      "no PNG, JPEG or WebP",
    ],
    ["half a file", png.subarray(0, 45), "cut short"],
    ["too many pixels", sized(9000, 9000), "40 megapixels"],
    ["too many bytes", Buffer.concat([png, Buffer.alloc(MAX_PICTURE_MB * 2 ** 20)]), "at most 5 MB"],
  ])("is not %s", async (_, bytes, reason) => {
    const { id } = await gardens.create({ name: "Plot" });
    await expect(gardens.addPicture({ id, data: bytes.toString("base64") })).rejects.toMatchObject(
      refusal("BAD_REQUEST", reason),
    );
  });

  it("stays while it is in use or among the last three, and belongs to one garden", async () => {
    const { id, background } = await drawnGarden();
    const ids = [background.pictureId];
    for (const side of [2, 3, 4, 5])
      ids.push((await gardens.addPicture({ id, data: sized(side, side).toString("base64") })).pictureId);
    const found = await Promise.allSettled(ids.map((pictureId) => gardens.picture({ id, pictureId })));
    expect(found.map(({ status }) => status === "fulfilled")).toEqual([true, false, true, true, true]);

    const other = await gardens.create({ name: "Other" });
    const settings = { before: settingsOf(other), after: { ...settingsOf(other), background } };
    await expect(gardens.change({ id: other.id, settings })).rejects.toMatchObject(
      refusal("BAD_REQUEST", "addPicture"),
    );
  });
});

describe("a deleted garden", () => {
  it("is out of reach, and comes back whole under its id", async () => {
    const seed = await seeds.create({ plantId: leek.id, additionalName: "Blue" });
    const garden = await drawnGarden({ ...ROW, seedId: seed.id });
    const { id } = garden;
    await gardens.delete({ id });
    for (const call of [
      () => gardens.byId({ id }),
      () => gardens.change({ id }),
      () => gardens.delete({ id }),
      () => gardens.copy({ id, name: "x" }),
      () => gardens.picture({ id, pictureId: garden.background.pictureId }),
    ])
      await expect(call()).rejects.toMatchObject({ code: "NOT_FOUND" });
    expect((await gardens.list()).map((each) => each.id)).not.toContain(id);
    expect((await gardens.deleted())[0]).toMatchObject({ id, name: "Plot" });

    expect(await gardens.restore({ id })).toEqual({ ...garden, revision: 2 });
    await expect(gardens.restore({ id })).rejects.toMatchObject({ code: "NOT_FOUND" });
  });

  it("holds no plant or packet back, and finds them again by name", async () => {
    const rare = await plants.create({ uniqueName: "Rara avis" });
    const seed = await seeds.create({ plantId: rare.id, additionalName: "Kept" });
    const { id } = await drawnGarden({ ...ROW, plantId: rare.id, seedId: seed.id });
    await gardens.delete({ id });
    await seeds.delete({ id: seed.id });
    await plants.delete({ id: rare.id });
    await expect(gardens.restore({ id })).rejects.toMatchObject(refusal("BAD_REQUEST", "lacks Rara avis"));

    const again = await plants.create({ uniqueName: "Rara avis" });
    await plants.merge({ id: again.id, intoId: leek.id });
    expect(await gardens.restore({ id })).toMatchObject({
      plantings: [{ plantId: leek.id }],
      seeds: [{ additionalName: "Kept" }],
    });
  });

  it("is gone for good after 30 days", async () => {
    const [young, old, next] = [await drawnGarden(), await drawnGarden(), await drawnGarden()];
    async function deleteAgo({ id }, hours) {
      await gardens.delete({ id });
      await sql(`update gardens set deleted_at = now() - interval '${hours} hours' where id = ${id}`);
    }
    await deleteAgo(young, 30 * 24 - 2);
    await deleteAgo(old, 30 * 24 + 2);
    await expect(gardens.restore({ id: old.id })).rejects.toMatchObject(refusal("NOT_FOUND", "30 days"));
    await gardens.delete({ id: next.id });
    expect(await sql(`select id from garden_pictures where garden_id = ${old.id}`)).toEqual([]);
    expect((await gardens.restore({ id: young.id })).plantings).toEqual([ROW]);
  });
});
