import { expect } from "vitest";
import { seriousViolations } from "./harness/axe.ts";
import { downloadFrom } from "./harness/download.ts";
import { drop } from "./harness/drop.ts";
import { PHONE, test } from "./harness/test.ts";

const press = (page, name) => page.getByRole("button", { name, exact: true }).last().click();

async function chooseMore(page, name) {
  await press(page, "More");
  await page.getByRole("menuitem", { name }).click();
}

async function search(page, query, name) {
  await page.getByRole("combobox", { name: "Search plants" }).fill(query);
  await page.getByRole("listbox").getByRole("option", { name }).first().click();
}

test("a dropped file is reviewed and imported, and a correction outlasts the next import", async ({
  page,
  client,
}) => {
  const file = "Botanischer Name;Breite;Notiz\nHortus novus;80;2 m\n";
  const stored = () => client.plants.byName({ name: "Hortus novus" });
  await page.goto("/catalogue");
  await drop(page, file);
  await page.getByText("row 2, Breite").waitFor();
  await page.getByLabel("Unit of Breite").selectOption("cm");
  await page.getByLabel("Read Notiz as").selectOption("height");
  await page.getByRole("row", { name: /Hortus novus.*80\scm/ }).waitFor();

  // Without names there is nothing to confirm, and the menu stays to correct that.
  const names = page.getByLabel("Read Botanischer Name as");
  await names.selectOption("");
  await page.getByRole("alert").waitFor();
  expect(await page.getByRole("button", { name: "Import now" }).isDisabled()).toBe(true);
  await names.selectOption("uniqueName");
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
  await page.getByLabel("Unit of Breite").selectOption("cm");
  await page.getByText(/keeps "95", which was set in the app/).waitFor();
  await press(page, "Import now");
  await page.getByText("The import changed nothing.").waitFor();
  await press(page, "Close");
  expect(await stored()).toMatchObject({ spread: 95, height: 200 });

  await press(page, "Past imports");
  await page.getByRole("listitem").filter({ hasText: "my plants.csv" }).getByRole("button").click();
  await press(page, "Undo");
  await page
    .getByRole("listitem")
    .filter({ hasText: /Hortus novus.*edited since/ })
    .waitFor();
  expect(await stored()).toMatchObject({ spread: 95 });
});

test("doubtful rows are answered on a German phone, and the import is undone at once", async ({
  openPage,
  client,
}) => {
  const names = ["Dubitaria longifolia", "Dubitaria rotundata", "Dubitaria splendens"];
  const list = names.map((name) => `${name},10\n`).join("");
  await client.catalogue.import({ files: [new File([`unique_name,height\n${list}`], "first.csv")] });
  const heights = () => Promise.all(names.map(async (name) => (await client.plants.byName({ name })).height));
  const page = await openPage({ ...PHONE, locale: "de" });
  await page.goto("/catalogue");
  const rows = ["Dubitaria longifollia;20", "Dubitaria rotunddata;90", "Dubitaria splenndens;50"];
  await drop(page, ["Botanischer Name;Höhe (cm)", ...rows].join("\n"), "typos.csv");
  const skip = page.getByRole("group", { name: /^Zeile 4/ }).getByRole("button", { name: "Überspringen" });
  await skip.click();
  await press(page, "Ersten Vorschlag für 2 Zeilen nehmen");
  await page.getByText("2 vorhandene Pflanzen ändern sich").waitFor();
  expect(await page.locator("ins").allInnerTexts()).toEqual(["90\u00a0cm", "20\u00a0cm"]);
  expect(await page.locator(":focus").innerText()).toBe("Auswahl zurücknehmen");
  expect(await seriousViolations(page)).toEqual([]);

  await press(page, "Jetzt importieren");
  await page.getByText("Der Import ist fertig.").waitFor();
  expect(await heights()).toEqual([20, 90, 10]);
  await press(page, "Rückgängig");
  await page.getByText("2 Pflanzen wiederhergestellt, 0 Pflanzen entfernt.").waitFor();
  expect(await heights()).toEqual([10, 10, 10]);
});

test("a doubtful name is saved only as it was picked, and a twin is renamed and merged", async ({
  page,
  client,
}) => {
  const twin = await client.plants.create({ uniqueName: "Solanum lycopersicum 'Opas Gelbe'" });
  await page.goto("/catalogue");
  await press(page, "Add a plant");
  await page.getByLabel("Latin name").fill("Tomate Omas Rote");
  await page.keyboard.press("Enter");
  await page.getByText("Choose the name that you mean").waitFor();
  await page.getByRole("radio", { name: "Solanum lycopersicum 'Omas Rote'" }).check();
  await press(page, "Save");
  await page.getByRole("heading", { name: "Solanum lycopersicum 'Omas Rote'" }).waitFor();
  await expect(client.plants.byName({ name: "Tomate" })).rejects.toMatchObject({ code: "NOT_FOUND" });

  await chooseMore(page, "Rename");
  await page.getByLabel("Latin name").fill("Solanum lycopersicum 'Opas-Gelbe'");
  await page.getByRole("link", { name: "Open Solanum lycopersicum 'Opas Gelbe'" }).waitFor();
  await page.getByRole("radio", { name: "'Opas-Gelbe'" }).check();
  await press(page, "Rename");
  await page.getByRole("heading", { name: "'Opas-Gelbe'" }).waitFor();

  await chooseMore(page, "Merge");
  await search(page, "opas gelbe", "'Opas Gelbe'");
  await page.getByText("This cannot be undone.").waitFor();
  await press(page, "Merge");
  await page.waitForURL(`/catalogue/${twin.id}`);
  expect((await client.plants.byId({ id: twin.id })).synonyms).toContain("Solanum lycopersicum 'Omas Rote'");
});

test("the hierarchy is browsed down to a new cultivar, which shows what it inherits", async ({ page }) => {
  await page.goto("/catalogue");
  for (const name of [/^Asparagaceae/, /^Asparagus genus/, /^Asparagus officinalis/])
    await page.getByRole("link", { name }).click();
  await press(page, "Add a cultivar");
  await page.getByLabel("Latin name").press("End");
  await page.keyboard.type("Thick one'");
  await page.getByLabel("Height (cm)").fill("tall");
  await page.keyboard.press("Tab");
  await page.getByText("Type a length").waitFor();
  await page.getByLabel("Height (cm)").fill("170");
  await press(page, "Save");
  await page
    .getByText(/cm\s*from Asparagus officinalis\s*starter catalogue/)
    .first()
    .waitFor();

  await page.getByRole("navigation", { name: "Ancestors" }).getByRole("link").last().click();
  await page.getByRole("link", { name: /Thick one/ }).waitFor();
  await chooseMore(page, "Delete");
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
