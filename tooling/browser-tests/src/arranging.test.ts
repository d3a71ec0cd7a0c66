import { expect } from "vitest";
import { seriousViolations } from "./harness/axe.ts";
import { middleOf, Planner } from "./harness/planner.ts";
import { openFixture } from "./harness/plot.ts";
import { PHONE, test } from "./harness/test.ts";
import { swipe } from "./harness/touch.ts";

const PLOT = { width: 1200, length: 800 };
const places = ({ plantings }) =>
  plantings.map(({ x, y }) => [x, y]).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
const pressAll = async ({ page }, keys) => {
  for (const key of keys.split(" ")) await page.keyboard.press(key);
};

test("a bed snaps, shows its gap, and takes its plants along when moved, turned and copied", async ({
  page,
  client,
}) => {
  const planner = await openFixture(page, client, "beds");
  const at = await planner.fit(PLOT);
  await planner.drag(at(420, 350), at(572, 354), { release: false });
  await planner.map.getByText("50\u00a0cm", { exact: true }).waitFor();
  await planner.map.getByText("3 × 2\u00a0m").waitFor();
  await page.mouse.up();
  expect(places(await planner.saved())).toEqual([
    [400, 250],
    [450, 250],
  ]);

  await page.keyboard.down("Alt");
  await planner.drag(at(570, 350), at(570, 357));
  await page.keyboard.up("Alt");
  expect(places(await planner.saved())[0]).toEqual([400, 257]);
  await page.keyboard.press("Control+z");

  await planner.drag(await middleOf(page.locator("[data-handle=turn]")), at(680, 305));
  const turned = await planner.saved();
  expect(turned.areas[0].shape).toEqual({ type: "rectangle", width: 300, length: 200, rotation: 90 });
  expect(places(turned)).toEqual([
    [550, 200],
    [550, 250],
  ]);

  await page.keyboard.press("Control+c");
  const other = await Planner.open(page, client);
  await other.choose("Garden menu", "Paste");
  expect(await other.saved()).toMatchObject({
    revision: 1,
    areas: [{ shape: { rotation: 90 } }],
    plantings: [{}, {}],
  });
  await other.enter("From left", "11 m");
  await page.getByRole("note").getByText("It lies outside the plot.").waitFor();
});

test("a crop fills an L-shaped bed, whose corners can be added and removed", async ({ page, client }) => {
  const planner = await openFixture(page, client, "beds");
  const at = await planner.fit(PLOT);
  await planner.plant("lettuce", "Lettuce (", at(780, 500));
  expect((await planner.saved()).plantings.find(({ outline }) => outline).outline[0]).toHaveLength(6);

  await planner.press("Select the bed");
  await planner.drag(at(900, 200), at(900, 100));
  expect((await planner.saved()).areas[1].corners[1]).toEqual({ x: 900, y: 100 });
  await page.mouse.click(at(850, 350).x, at(850, 350).y);
  await planner.press("Remove corner");
  expect((await planner.saved()).areas[1].corners).toHaveLength(6);
  expect(await seriousViolations(page)).toEqual([]);
});

test("drawing, reshaping, turning, grouping, measuring and north work by keyboard", async ({
  page,
  client,
}) => {
  const planner = await Planner.open(page, client);
  await planner.map.focus();
  await pressAll(planner, "p Space Shift+ArrowRight Space Shift+ArrowDown Space Enter c i ArrowUp Escape");
  const { corners } = (await planner.saved()).areas[0];
  expect([corners.length, corners[1].y + corners[6].y]).toEqual([8, 2 * 390]);

  await pressAll(planner, "b Shift+ArrowLeft Shift+ArrowLeft Enter r r Enter");
  await expect
    .poll(() => page.getByLabel("Name").evaluate((field) => field === document.activeElement))
    .toBe(true);
  await page.keyboard.type("Herbs");
  await pressAll(planner, "Escape a Control+g");
  const { areas } = await planner.saved();
  expect(areas.find(({ kind }) => kind === "bed")).toMatchObject({
    name: "Herbs",
    shape: { rotation: 30 },
    groupId: areas[0].groupId,
  });
  expect(areas[1].groupId).toBe(areas[0].groupId ?? "a group");

  await pressAll(planner, "m Space Shift+ArrowRight ArrowRight Space");
  expect(await page.locator("output").innerText()).toBe("1.1\u00a0m");
  await page.getByRole("slider", { name: "North" }).press("Shift+ArrowLeft");
  expect((await planner.saved()).north).toBe(345);
  await page.keyboard.press("?");
  await page.getByRole("dialog", { name: "Keys" }).getByText("Group, ungroup").waitFor();
  expect(await seriousViolations(page)).toEqual([]);
});

test("a finger pans over a tree that is not selected, and moves a radish that is", async ({
  openPage,
  client,
}) => {
  const page = await openPage(PHONE);
  const [apple, radish] = await Promise.all(
    ["Malus domestica", "Raphanus sativus"].map((name) => client.plants.byName({ name })),
  );
  const { id } = await client.gardens.create({ name: "Touch" });
  const plantings = [
    { id: "apple", plantId: apple.id, x: 300, y: 400 },
    { id: "radish", plantId: radish.id, x: 900, y: 400 },
  ];
  await client.gardens.change({ id, plantings: plantings.map((after) => ({ after })) });
  const planner = await Planner.open(page, client, id);
  let at = await planner.fit(PLOT);
  const label = planner.map.getByText("Apple");
  const before = await middleOf(label);
  await swipe(page, { from: at(300, 400), to: at(500, 400) });
  await expect.poll(async () => (await middleOf(label)).x - before.x).toBeGreaterThan(40);
  expect((await planner.saved()).revision).toBe(1);

  at = await planner.fit(PLOT);
  await page.touchscreen.tap(at(900, 400).x, at(900, 400).y);
  await swipe(page, { from: at(925, 400), to: at(925, 600) });
  await expect.poll(async () => (await planner.saved()).plantings[1]).toEqual({ ...plantings[1], y: 600 });
});

test("a crowded map, mended after each edit, ends as it is when drawn anew", async ({ page, client }) => {
  const { id: plantId } = await client.plants.byName({ name: "Lactuca sativa" });
  const { id } = await client.gardens.create({ name: "Crowd" });
  const plantings = Array.from({ length: 600 }, (_, n) => ({
    after: { id: `p${n}`, plantId, x: 20 + 40 * (n % 30), y: 20 + 40 * Math.floor(n / 30) },
  }));
  await client.gardens.change({ id, plantings });
  const planner = await Planner.open(page, client, id);
  const at = await planner.fit(PLOT);
  const opacities = () =>
    planner.map
      .locator("canvas")
      .nth(1)
      .evaluate((canvas) => {
        const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        return Array.from({ length: data.length / 16 }, (_, index) => data[16 * index + 3]);
      });
  const untouched = await opacities();
  await planner.drag(at(420, 420), at(640, 600));
  await planner.saved();
  await page.waitForTimeout(500);
  const mended = await opacities();
  await page.reload();
  await planner.map.getByText("Lettuce").first().waitFor();
  const fresh = await opacities();
  const differing = (other) => fresh.filter((value, index) => Math.abs(value - other[index]) > 64).length;
  expect([differing(untouched) > 20, differing(mended)]).toEqual([true, 0]);
});

test("crops follow their bed's size, stay put over a full turn, and are not taken by a bed that passes", async ({
  page,
  client,
}) => {
  const planner = await Planner.open(page, client);
  const at = await planner.fit(PLOT);
  await planner.press("Draw a bed");
  for (const { x, y } of [at(200, 300), at(600, 420)]) await page.mouse.click(x, y);
  await planner.enter("Name", "Roots");
  await planner.plant("carrot", "Carrot (", at(300, 380));
  await planner.plant("leek", "Leek (", at(500, 380));
  const name = await middleOf(planner.map.getByText("Roots"));
  await page.mouse.click(name.x, name.y);
  await planner.enter("Width", "3 m");
  const filled = await planner.saved();
  expect(filled.plantings.map(({ block }) => block)).toEqual([1, 2].map(() => ({ width: 150, length: 120 })));
  expect(places(filled)).toEqual([
    [275, 360],
    [425, 360],
  ]);

  await planner.map.focus();
  for (let turn = 0; turn < 24; turn++) await page.keyboard.press("r");
  expect(await planner.saved()).toMatchObject({ plantings: filled.plantings, areas: filled.areas });

  await page.mouse.move(at(360, 360).x, at(360, 360).y);
  await pressAll(planner, "Control+c Control+v Shift+ArrowDown Shift+ArrowDown");
  const { plantings } = await planner.saved();
  expect(plantings).toEqual(expect.arrayContaining(filled.plantings));
  expect(plantings.filter(({ y }) => y > 500)).toHaveLength(2);
});

test("a long text wraps, and a rectangle is drawn between two presses of Space", async ({ page, client }) => {
  const planner = await Planner.open(page, client);
  await planner.map.focus();
  await pressAll(planner, "b Space Shift+ArrowRight Shift+ArrowDown ArrowDown Space t Enter");
  await planner.enter(
    "Text",
    "Keep this corner free for the hens, who need shade in summer and a dry run in winter",
  );
  const { areas, structures } = await planner.saved();
  expect(areas[0].shape).toMatchObject({ type: "rectangle", width: 100, length: 110 });
  expect(structures[0].shape.width / structures[0].shape.length).toBeLessThan(6);
});
