import { expect } from "vitest";
import { middleOf, Planner } from "./harness/planner.ts";
import { test } from "./harness/test.ts";

test("a plant lands under the pointer at any zoom, and is as wide as it grows", async ({ page, client }) => {
  const planner = await Planner.open(page, client);
  const fitted = await planner.pixelsPerCm();
  const pivot = await planner.at(100, 50);
  await page.mouse.move(pivot.x, pivot.y);
  await page.mouse.wheel(0, -400);
  await expect.poll(() => planner.pixelsPerCm()).toBeGreaterThan(2 * fitted);
  const zoomed = await planner.pixelsPerCm();
  await planner.plant("rhubarb", "Rhubarb", await planner.at(-60, 50));

  const {
    plantings: [{ x, y }],
    plants: [{ spread }],
  } = await planner.saved();
  expect(Math.hypot(x - (600 + 100 / fitted - 160 / zoomed), y - (400 + 50 / fitted))).toBeLessThan(2);
  const hoverAt = async (share) => {
    const point = await planner.at(-60 + (share * spread * zoomed) / 2, 50);
    await page.mouse.move(point.x, point.y);
  };
  await hoverAt(0.95);
  expect(await page.getByRole("tooltip").innerText()).toMatch(/^Rhubarb \(Rheum/);
  await hoverAt(1.05);
  await page.getByRole("tooltip").waitFor({ state: "detached" });
});

test("chives inside an apple's crown are a second planting, and both can be selected", async ({
  page,
  client,
}) => {
  const planner = await Planner.open(page, client);
  await planner.plant("apple", "Apple", await planner.at());
  await planner.plant("chives", "Chives", await planner.at(40));
  await planner.click(-40);
  await page.getByRole("heading", { name: "Apple (Malus domestica)" }).waitFor();
  await page.getByText(/model-compiled.*no guide to what is safe to eat/).waitFor();
  await planner.click(40);
  await page.getByRole("heading", { name: /^Chives/ }).waitFor();
  expect((await planner.saved()).plantings).toHaveLength(2);
});

test("many are planted by clicking, and moved, copied and deleted in one step each", async ({
  page,
  client,
}) => {
  const planner = await Planner.open(page, client);
  const places = async () =>
    (await planner.saved()).plantings.map(({ x, y }) => [x, y]).sort((a, b) => a[0] - b[0]);
  await (await planner.find("garlic", "Allium sativum")).click();
  for (const right of [-100, 0, 100]) await planner.click(right);
  await page.keyboard.press("Escape");
  const planted = await places();

  await page.keyboard.down("Shift");
  await planner.drag(await planner.at(-150, -60), await planner.at(150, 60));
  await page.keyboard.up("Shift");
  await planner.drag(await planner.at(), await planner.at(0, 90), { release: false });
  await page.keyboard.press("Escape");
  await page.mouse.up();
  expect(await planner.saved()).toMatchObject({ revision: 3 });

  await planner.drag(await planner.at(), await planner.at(0, 90));
  const moved = await places();
  expect(moved.map(([, y]) => y > 500)).toEqual([true, true, true]);
  await page.keyboard.press("Control+d");
  expect(await places()).toHaveLength(6);
  await page.keyboard.press("Delete");
  expect(await planner.saved()).toMatchObject({ revision: 6 });

  for (let step = 0; step < 3; step++) await page.keyboard.press("Control+z");
  expect(await places()).toEqual(planted);
  await page.keyboard.press("Control+y");
  expect(await places()).toEqual(moved);
});

test("a planting is stretched into a row that counts its plants, and resized", async ({ page, client }) => {
  const planner = await Planner.open(page, client);
  await planner.plant("tomato", "Tomato (", await planner.at(-100));
  const [{ spread, plantSpacing }] = (await planner.saved()).plants;
  const pull = async (name, by) => {
    const from = await middleOf(page.locator(`[data-handle=${name}]`));
    await planner.drag(from, { x: from.x + by * (await planner.pixelsPerCm()), y: from.y });
  };
  await pull("right", 5.5 * plantSpacing - spread);
  await planner.map.getByText("Tomato × 5").waitFor();
  await page.keyboard.press("Control+z");
  await pull("spread", 40);
  const [planting] = (await planner.saved()).plantings;
  expect(planting.block).toBeUndefined();
  expect(Math.abs(planting.spread - spread - 40)).toBeLessThan(3);
});

test("all of it works by keyboard, and Delete in a note edits only the note", async ({ page, client }) => {
  const planner = await Planner.open(page, client);
  await planner.find("leek", "Leek");
  for (const key of ["Enter", "Shift+ArrowRight", "Enter", "Escape", "Escape", "n", "ArrowDown"])
    await page.keyboard.press(key);
  expect((await planner.saved()).plantings).toMatchObject([{ x: 700, y: 410 }]);

  await page.getByLabel("Note").fill("x<b>early</b>");
  for (const key of ["Home", "Delete", "Tab"]) await page.keyboard.press(key);
  expect((await planner.saved()).plantings).toMatchObject([{ note: "<b>early</b>" }]);
});

test("labels keep their size and thin out, and a guessed spread is marked", async ({ page, client }) => {
  const { id: plantId } = await client.plants.create({ uniqueName: "Planta ignota" });
  const { id } = await client.gardens.create({ name: "Crowded" });
  await client.gardens.change({
    id,
    plantings: [0, 1, 2, 3].map((n) => ({ after: { id: `p${n}`, plantId, x: 600 + 40 * n, y: 400 } })),
  });
  const planner = await Planner.open(page, client, id);
  const labels = planner.map.locator("i");
  await expect.poll(() => labels.count()).toBeOneOf([1, 2]);
  const { height } = await labels.first().boundingBox();
  await planner.click();
  await page.getByText("1 plant · Spread is a guess").waitFor();
  for (let step = 0; step < 4; step++) await planner.press("Zoom in");
  await expect.poll(() => labels.count()).toBeGreaterThan(2);
  expect((await labels.first().boundingBox()).height).toBe(height);
});

test("a row keeps its count until it is respaced, and then stays one row", async ({ page, client }) => {
  const { id } = await client.gardens.import({
    ...(await client.gardens.export(
      await client.gardens.create({ name: "Row" }).then((made) => ({ id: made.id })),
    )),
    plantings: [
      { id: "p", plant: "Solanum lycopersicum", x: 600, y: 400, block: { width: 600, length: 60 } },
    ],
  });
  const planner = await Planner.open(page, client, id);
  await planner.map.getByText("Tomato × 10").waitFor();
  await planner.click();
  for (const label of ["Plant spacing (cm)", "Row spacing (cm)"]) {
    await page.getByLabel(label).fill("30");
    await page.keyboard.press("Enter");
    await page.getByText("20 plants · 1 row").waitFor();
  }
  await planner.press("Use the usual 50 × 80 cm");
  await planner.map.getByText("Tomato × 12").waitFor();
  expect((await planner.saved()).plantings).toMatchObject([{ plantSpacing: 50, rowSpacing: 80 }]);
});
