import { expect } from "vitest";
import { Planner } from "./harness/planner.ts";
import { comeBack } from "./harness/plot.ts";
import { test } from "./harness/test.ts";

const NASTY = '<img src=x onerror="alert(1)"> & co';

test("gardens are made, changed, switched, deleted, restored and copied", async ({ page, client }) => {
  const first = await Planner.open(page, client, (await client.gardens.create({ name: "Front" })).id);
  await first.press("Front");
  await page.getByRole("menuitem", { name: "New garden" }).click();
  await page.getByLabel("Name").fill("Allotment");
  await page.getByLabel("Width (m)").fill("20.5");
  await first.press("Create");
  await first.press("Allotment");
  await page.keyboard.press("Escape");
  const second = new Planner(page, client, Number(page.url().split("/").at(-1)));

  await second.press("Garden menu");
  await page.getByRole("menuitem", { name: "Garden settings" }).click();
  await page.getByLabel("Hemisphere").selectOption("southern");
  await second.press("Save");
  expect(await second.saved()).toMatchObject({ name: "Allotment", width: 2050, hemisphere: "southern" });

  await second.press("Garden menu");
  await page.getByRole("menuitem", { name: "Delete garden" }).click();
  await second.press("Delete");
  await page.waitForURL(({ pathname }) => /\d$/.test(pathname) && pathname !== `/gardens/${second.id}`);
  await expect(client.gardens.byId({ id: second.id })).rejects.toMatchObject({ code: "NOT_FOUND" });

  await page.goBack();
  await page.getByText("“Allotment” was deleted.").waitFor();
  expect(await page.getByText("Saved", { exact: true }).count()).toBe(0);
  await second.press("Restore");
  expect(await second.saved()).toMatchObject({ width: 2050 });
  await second.choose("Garden menu", "Copy garden");
  await second.press("Create");
  await page.getByRole("heading", { name: "Allotment (copy)" }).waitFor();
});

test("an empty garden offers an example to play in, which has nothing to warn of", async ({
  page,
  client,
}) => {
  const planner = await Planner.open(page, client);
  await planner.press("Try an example garden");
  await page.getByRole("heading", { name: "15 plantings" }).waitFor();
  await planner.map.getByText("Greenhouse").waitFor();
  expect(await page.getByRole("heading", { name: "Warnings" }).count()).toBe(0);
});

test("a garden is exported as pictures, and as JSON that brings its plants along", async ({
  page,
  client,
}) => {
  const plant = await client.plants.create({ uniqueName: "Rara avis", commonNameEn: [NASTY], spread: 90 });
  const planner = await Planner.open(page, client, (await client.gardens.create({ name: NASTY })).id);
  await planner.plant("Rara avis", NASTY, await planner.at());
  await planner.saved();
  const texts = await page.evaluate(
    (svg) =>
      [...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("text, parsererror")].map(
        (text) => text.textContent,
      ),
    String(await planner.exported("SVG")),
  );
  expect(texts).toEqual(expect.arrayContaining([NASTY, `${NASTY} (`, "Rara avis"]));
  expect((await planner.exported("PNG")).subarray(1, 4).toString()).toBe("PNG");

  const buffer = await planner.exported("JSON");
  await client.gardens.delete({ id: planner.id });
  await client.plants.delete({ id: plant.id });
  await planner.press(NASTY);
  await page.getByRole("menuitem", { name: /^Import/ }).click();
  await page
    .getByLabel("Garden file")
    .setInputFiles({ name: "garden.json", mimeType: "application/json", buffer });
  await planner.press("Add them and import");
  await page.waitForURL(({ pathname }) => pathname !== `/gardens/${planner.id}`);
  await planner.map.getByText(NASTY).waitFor();
});

test("unsaved edits are shown after a reload while the server is still away, and sent when it is back", async ({
  page,
  client,
}) => {
  const planner = await Planner.open(page, client);
  await planner.plant("leek", "Leek", await planner.at());
  await planner.saved();
  await page.waitForFunction(() => Object.values(localStorage).some((text) => text.includes("Allium")));
  // All but the question of whose browser this is: without its answer nothing stored is shown.
  await page.route(/trpc\/(?!account\.identity)/, (route) => route.abort());
  await planner.plant("leek", "Leek", await planner.at(120));
  await page.route(/account\.identity/, (route) => route.abort(), { times: 1 });
  await page.reload();
  await page.getByText("The server cannot be reached.").waitFor();
  expect(await planner.map.count()).toBe(0);
  await comeBack(page);
  await page.getByText("Server unreachable, 1 unsaved").waitFor();
  await expect.poll(() => planner.map.getByText("Leek").count()).toBe(2);
  await page.unrouteAll();
  await comeBack(page);
  expect(await planner.saved()).toMatchObject({ revision: 2 });
});

test("two tabs that move one planting are asked whose move counts", async ({ openPage, client }) => {
  const one = await Planner.open(await openPage(), client);
  await one.plant("leek", "Leek", await one.at());
  await one.saved();
  const other = await Planner.open(await openPage(), client, one.id);
  await one.drag(await one.at(), await one.at(-100));
  await one.saved();
  await other.drag(await other.at(), await other.at(100));
  await other.page
    .getByRole("alert")
    .getByText(/also changed in another tab/)
    .waitFor();
  expect((await one.saved()).plantings[0].x).toBeLessThan(600);
  await other.press("Keep mine");
  expect((await other.saved()).plantings[0].x).toBeGreaterThan(600);
});
