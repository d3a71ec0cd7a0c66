import { expect } from "vitest";
import { downloadFrom } from "./harness/download.ts";
import { test } from "./harness/test.ts";

const press = (page, name) => page.getByRole("button", { name, exact: true }).last().click();

async function drop(page, text) {
  await page.getByRole("button", { name: "Import" }).waitFor();
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([content], "my plants.csv"));
    return transfer;
  }, text);
  await page.getByRole("main").dispatchEvent("drop", { dataTransfer });
}

test("a dropped file is previewed and imported, and a correction outlasts the next import", async ({
  page,
  client,
}) => {
  const file = "Botanischer Name;Breite;Wuchs\nHortus novus;80;2 m\n";
  const stored = () => client.plants.byName({ name: "Hortus novus" });
  await page.goto("/catalogue");
  await drop(page, file);
  await page.getByText(/row 2, Breite.*has no unit/).waitFor();
  await page.getByLabel("Unit of sizes").selectOption("cm");
  await page.getByText("Columns not used").click();
  await page.getByLabel("Wuchs").selectOption("height");
  await page.getByText(/Height: 2\sm; Spread: 80\scm/).waitFor();
  await expect(stored()).rejects.toMatchObject({ code: "NOT_FOUND" });
  await press(page, "Import now");
  await page.getByText("The import is done.").waitFor();
  await press(page, "Close");

  await page.getByLabel("Search the catalogue").fill("hortus novus");
  await page.getByRole("link", { name: /Hortus novus/ }).click();
  await press(page, "Edit");
  await page.getByLabel("Spread (cm)").fill("95");
  await press(page, "Save");
  await page.getByText(/95\scm\s*edited here/).waitFor();

  await drop(page, file);
  await page.getByLabel("Unit of sizes").selectOption("cm");
  await page.getByText(/keeps "95", which was set in the app/).waitFor();
  await press(page, "Import now");
  await page.getByText("The import is done.").waitFor();
  expect(await stored()).toMatchObject({ spread: 95, height: 200 });
});

test("the hierarchy is browsed down to a new cultivar, which shows what it inherits", async ({ page }) => {
  await page.goto("/catalogue");
  for (const name of [/^Asparagaceae/, /^Asparagus genus/, /^Asparagus officinalis/])
    await page.getByRole("link", { name }).click();
  await press(page, "Add a cultivar");
  await page.getByLabel("Latin name").press("End");
  await page.keyboard.type("Thick one'");
  await page.getByLabel("Height (cm)").fill("tall");
  await page.getByText("This value is not allowed.").waitFor();
  await page.getByLabel("Height (cm)").fill("170");
  await press(page, "Save");
  await page.getByText(/cm\s*from Asparagus officinalis\s*starter catalogue/).waitFor();

  await page.getByRole("navigation", { name: "Ancestors" }).getByRole("link").last().click();
  await page.getByRole("link", { name: /Thick one/ }).waitFor();
  await press(page, "Delete");
  await press(page, "Delete");
  expect(await page.getByRole("alert").innerText()).toContain("it has descendants");
  await page.keyboard.press("Escape");
  await press(page, "Export");
  expect(String(await downloadFrom(page.getByRole("menuitem", { name: "CSV" })))).toContain(
    "Asparagus officinalis 'Thick one'",
  );
});

test("a stale edit is a conflict that loses neither change", async ({ page, client }) => {
  const { id, version } = await client.plants.create({ uniqueName: "Duo auctores" });
  await page.goto(`/catalogue/${id}`);
  await press(page, "Edit");
  await page.getByLabel("Spread (cm)").fill("40");
  await client.plants.update({ id, version, height: 70 });
  await press(page, "Save");
  await page.getByText(/Someone changed this plant/).waitFor();
  expect(await page.getByLabel("Height (cm)").inputValue()).toBe("70");
  await press(page, "Save");
  await expect.poll(() => client.plants.byId({ id })).toMatchObject({ spread: 40, height: 70 });
});
