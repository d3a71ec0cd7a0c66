import { expect } from "vitest";
import { middleOf, Planner } from "./harness/planner.ts";
import { test } from "./harness/test.ts";

/** How much greener than red the map is at a point of the page. */
function greenness(planner, { x, y }) {
  return planner.map
    .locator("canvas")
    .first()
    .evaluate(
      (canvas, point) => {
        const frame = canvas.getBoundingClientRect();
        const [red, green] = canvas
          .getContext("2d")
          .getImageData(point.x - frame.x, point.y - frame.y, 1, 1).data;
        return green - red;
      },
      { x, y },
    );
}

test("beds are drawn by dragging and paths corner by corner", async ({ page, client }) => {
  const planner = await Planner.open(page, client);
  await planner.press("Draw a bed");
  await planner.drag(await planner.at(-200, -100), await planner.at(0, 0));
  await planner.press("Draw a path");
  await planner.press("Polygon");
  for (const corner of [
    [50, 0],
    [150, 0],
    [100, 90],
    [50, 0],
  ])
    await planner.click(...corner);
  const { areas } = await planner.saved();
  expect(Object.fromEntries(areas.map(({ kind, corners }) => [kind, corners.length]))).toEqual({
    bed: 4,
    path: 3,
  });

  await planner.click(-100, -50);
  await page.getByLabel("Length (cm)").fill("120");
  await page.keyboard.press("Enter");
  const { corners } = (await planner.saved()).areas.find(({ kind }) => kind === "bed");
  expect(corners[2].y - corners[1].y).toBe(120);
});

test("shade tints the map while a plant is dragged, warns, and limits the picker", async ({
  page,
  client,
}) => {
  const planner = await Planner.open(page, client);
  await planner.choose("Draw the site", "Shade");
  await page.getByRole("combobox", { name: "Shade" }).selectOption({ label: "permanent shade" });
  await planner.drag(await planner.at(0, -100), await planner.at(200, 100));

  await planner.drag(await middleOf(await planner.find("tomato", "Tomato (")), await planner.at(100), {
    release: false,
  });
  await expect.poll(async () => greenness(planner, await planner.at(153, 67))).toBeLessThan(-15);
  expect(await greenness(planner, await planner.at(-153, 67))).toBeGreaterThan(15);
  await page.mouse.up();
  await page
    .getByRole("note")
    .getByText(/^Too dark: this spot has permanent shade/)
    .waitFor();
  await planner.drag(await planner.at(100), await planner.at(-100));
  await page.getByRole("note").waitFor({ state: "detached" });

  await planner.press("Find plants for a spot");
  await planner.click(100);
  await page.getByText("Nothing found").waitFor();
  await planner.find("garlic", "Allium ursinum");
});

test("a tender perennial is flagged, and trees have a layer of their own", async ({ page, client }) => {
  const planner = await Planner.open(
    page,
    client,
    (await client.gardens.create({ name: "Cold", hardinessZone: 5 })).id,
  );
  await planner.plant("lemon", "Lemon (", await planner.at(-100));
  await planner.plant("basil", "Basil (", await planner.at(150));
  await page.keyboard.press("Escape");
  expect(await page.getByRole("button", { name: /Not hardy/ }).allInnerTexts()).toEqual([
    expect.stringMatching(/^Lemon/),
  ]);
  await page.getByLabel("Trees").uncheck();
  await planner.map.getByText("Lemon").waitFor({ state: "detached" });
  expect(await planner.map.getByText("Basil").count()).toBe(1);
});
