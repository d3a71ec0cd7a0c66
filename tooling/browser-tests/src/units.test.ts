import { expect } from "vitest";
import { downloadFrom } from "./harness/download.ts";
import { Planner } from "./harness/planner.ts";
import { openFixture } from "./harness/plot.ts";
import { test } from "./harness/test.ts";

test("a length is read in any unit or refused, and one that is not edited stays", async ({
  page,
  client,
}) => {
  const planner = await openFixture(page, client, "beds");
  const at = await planner.fit({ width: 1200, length: 800 });
  await page.mouse.click(at(420, 350).x, at(420, 350).y);
  const sizes = async () => (await planner.saved()).areas[0].shape;
  await planner.enter("Width", `4'6"`);
  await planner.enter("Length", "1,21 m");
  await planner.enter("Width", "8 apples");
  await page.getByRole("alert").getByText("Type a length").waitFor();
  await page.keyboard.press("Escape");
  expect(await sizes()).toMatchObject({ width: 137, length: 121 });

  await page.getByRole("button", { name: "Language" }).click();
  await page.getByRole("menuitemradio", { name: "Feet and inches" }).click();
  expect(await page.getByLabel("Length (ft)").inputValue()).toBe("4 ft");
  await planner.enter("Length", "4 ft");
  await planner.enter("Width", "8");
  expect(await sizes()).toMatchObject({ width: 244, length: 121 });
  await page.reload();
  expect(await (await planner.find("leek", "Leek")).innerText()).toMatch(/2\sft\s4\sin/);
});

test("a German page in an English browser reads German numbers in every form", async ({ page, client }) => {
  const planner = await Planner.open(page, client);
  await page.getByRole("button", { name: "Language" }).click();
  await page.getByRole("menuitemradio", { name: "Deutsch" }).click();
  await planner.choose("Gartenmenü", "Garteneinstellungen");
  await planner.enter("Länge", "0,5");
  await page.getByRole("alert").getByText("Mindestens 1\u00a0m.").waitFor();
  await page.getByLabel("Länge (m)").fill("8");
  await planner.enter("Breite", "7,5");
  await expect
    .poll(() => client.gardens.byId({ id: planner.id }))
    .toMatchObject({ width: 750, length: 800, revision: 1 });

  const plant = await client.plants.create({ uniqueName: "Planta numerosa", spread: 121 });
  await page.goto(`/catalogue/${plant.id}`);
  await planner.press("Bearbeiten");
  await planner.enter("Höhe", "2.000");
  await expect.poll(() => client.plants.byId({ id: plant.id })).toMatchObject({ height: 2000, spread: 121 });
});

test("labels and the calendar name the cultivar, and a long name stays on the map", async ({
  page,
  client,
}) => {
  const planner = await openFixture(page, client, "three-cultivars");
  for (const name of ["Roma", "Matina", "Stupice"]) await planner.map.getByText(`Tomato '${name}'`).waitFor();
  await page.getByRole("link", { name: "Calendar" }).click();
  const calendar = String(await downloadFrom(page.getByRole("button", { name: /iCal/ })));
  expect(calendar).toContain("SUMMARY:Harvest: Tomato 'Stupice'");

  const mixed = await openFixture(page, client, "mixed-bed");
  const [label, map] = [
    await mixed.map.getByText(/Lollo Rossa/).boundingBox(),
    await mixed.map.boundingBox(),
  ];
  expect(label.x + label.width).toBeLessThanOrEqual(map.x + map.width);
});
