import { expect } from "vitest";
import { seriousViolations } from "./harness/axe.ts";
import { middleOf, Planner } from "./harness/planner.ts";
import { DESKTOP, PHONE, TABLET, test } from "./harness/test.ts";
import { swipe } from "./harness/touch.ts";

test("on a tablet, scrolling plants nothing, a pull or two taps plant, and a pinch zooms", async ({
  openPage,
  client,
}) => {
  const page = await openPage(TABLET);
  const planner = await Planner.open(page, client);
  const option = (index) => page.getByRole("option").nth(index);
  await swipe(page, { from: await middleOf(option(0)), to: await planner.at(0, -200) });
  await expect.poll(async () => (await planner.saved()).revision).toBe(1);
  await option(1).tap();
  await planner.map.tap();
  await planner.press("Done");
  await swipe(page, { from: await middleOf(option(9)), to: await middleOf(option(2)) });
  expect(await page.getByRole("listbox").evaluate((list) => list.scrollTop)).toBeGreaterThan(100);

  const before = await planner.pixelsPerCm();
  await swipe(
    page,
    { from: await planner.at(-40, 100), to: await planner.at(-120, 100) },
    { from: await planner.at(40, 100), to: await planner.at(120, 100) },
  );
  await expect.poll(async () => (await planner.pixelsPerCm()) / before).toBeCloseTo(3, 0);
  expect(await planner.saved()).toMatchObject({ revision: 2 });
});

test.for([
  ["a light desktop in English", DESKTOP],
  ["a dark phone in German", { ...PHONE, colorScheme: "dark", locale: "de" }],
])("every page fits %s, with no serious violation", async ([, options], { openPage, client }) => {
  const page = await openPage(options);
  const { id: plantId } = await client.plants.byName({ name: "Salvia rosmarinus" });
  const { id } = await client.gardens.create({ name: "Plot", hardinessZone: 4 });
  await client.gardens.change({ id, plantings: [{ after: { id: "p", plantId, x: 600, y: 400 } }] });
  await client.seeds.create({ plantId, amount: 2 });
  const views = [
    [`/gardens/${id}`, () => page.getByRole("option").first().waitFor()],
    [
      null,
      () =>
        page
          .getByRole("application")
          .click()
          .then(() => page.locator("dl").first().waitFor()),
    ],
    [`/gardens/${id}/calendar`, () => page.getByRole("table").waitFor()],
    [`/gardens/${id}/shopping`, () => page.getByRole("table").waitFor()],
    ["/seeds", () => page.getByRole("listitem").first().waitFor()],
    [`/catalogue/${plantId}`, () => page.locator("dl").first().waitFor()],
    [null, () => page.getByRole("button", { name: /^(?:Edit|Bearbeiten)$/ }).click()],
  ];
  for (const [path, ready] of views) {
    if (path) await page.goto(path);
    await ready();
    expect(await seriousViolations(page)).toEqual([]);
    expect(await page.getByRole("main").evaluate((main) => main.scrollWidth - main.clientWidth)).toBe(0);
  }
});
