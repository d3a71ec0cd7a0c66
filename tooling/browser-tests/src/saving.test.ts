import { expect, inject } from "vitest";
import { seriousViolations } from "./harness/axe.ts";
import { downloadFrom } from "./harness/download.ts";
import { Planner } from "./harness/planner.ts";
import { nudgeNext, openPlot, storedKeys } from "./harness/plot.ts";
import { test } from "./harness/test.ts";

const CHANGE = /gardens\.change/;
const heights = ({ plantings }) => plantings.map(({ y }) => y);
const savedFile = async (page) =>
  JSON.parse(await downloadFrom(page.getByRole("button", { name: "Save to a file" })));

/** Skips the page's pauses between tries, until this is shown. It needs `page.clock.install()`. */
async function skipUntil(locator) {
  const look = () =>
    locator
      .page()
      .clock.fastForward(2000)
      .then(() => locator.isVisible());
  await expect.poll(look).toBe(true);
}

test("a proxy's 413 is named, holds up no other edit, and can be saved to a file or discarded", async ({
  page,
  client,
}) => {
  const planner = await openPlot(page, client);
  await page.route(CHANGE, (route) => route.fulfill({ status: 413, body: "<h1>Too large</h1>" }), {
    times: 1,
  });
  await nudgeNext(planner);
  await page.getByRole("alert").getByText("This is too large.").waitFor();
  await nudgeNext(planner);
  await expect
    .poll(async () => heights(await client.gardens.byId({ id: planner.id })))
    .toEqual([400, 410, 400]);
  expect(await page.getByRole("status").getByText("Not saved").isVisible()).toBe(true);
  expect(heights(await client.gardens.import(await savedFile(page)))).toEqual([410, 410, 400]);
  await planner.press("Discard it");
  expect(heights(await planner.saved())).toEqual([400, 410, 400]);
});

test("a lasting 500 shows its request id, is pointed to from other pages, and can be tried again", async ({
  page,
  client,
}) => {
  await page.clock.install();
  const planner = await openPlot(page, client);
  const error = {
    message: "The server failed. Request id: r-17",
    code: -32603,
    data: { code: "INTERNAL_SERVER_ERROR" },
  };
  await page.route(CHANGE, (route) => route.fulfill({ status: 500, json: [{ error }] }));
  await nudgeNext(planner);
  await skipUntil(page.getByRole("alert").getByText("Request id: r-17"));
  await page.getByRole("link", { name: "Seeds" }).click();
  await page.getByText("Changes to “Plot” are not saved.").getByRole("link").click();
  await page.unrouteAll();
  await planner.press("Try again");
  expect(heights(await planner.saved())).toEqual([410, 400, 400]);
});

test("edits are sent from any page, and offered as a file if their garden is gone", async ({
  page,
  client,
}) => {
  await page.route(CHANGE, (route) => route.abort());
  const kept = await openPlot(page, client);
  await nudgeNext(kept);
  const gone = await openPlot(page, client);
  await nudgeNext(gone);
  await page.waitForFunction(
    (id) => Object.values(localStorage).some((text) => text.startsWith(`{"id":${id},`)),
    gone.id,
  );
  await page.goto("about:blank");
  await page.unrouteAll();
  await client.gardens.delete({ id: gone.id });

  await page.goto("/catalogue");
  await expect.poll(async () => heights(await client.gardens.byId({ id: kept.id }))).toEqual([410, 400, 400]);
  await page.getByRole("link", { name: "Show them" }).click();
  await page.getByText(/was deleted\./).waitFor();
  expect(await seriousViolations(page)).toEqual([]);
  expect(await storedKeys(page, "garden-copy")).toEqual([]);
  expect(heights(await savedFile(page))).toEqual([410, 400, 400]);
  await gone.press("Discard it");
  await gone.press("Discard");
  expect(await storedKeys(page, "outbox")).toEqual([]);
});

test("typing is saved on Back, on a reload and when the selection goes", async ({ page, client }) => {
  const planner = await openPlot(page, client);
  await page.getByRole("link", { name: "Seeds" }).click();
  await page.getByRole("link", { name: "Garden", exact: true }).click();
  const typeInto = (label, text) => planner.map.press("n").then(() => page.getByLabel(label).fill(text));
  await typeInto("Note", "sown early");
  await page.goBack();
  await page.goForward();
  expect((await planner.saved()).plantings[0].note).toBe("sown early");

  await typeInto(/^Spread/, "55");
  await page.reload();
  expect((await planner.saved()).plantings[0].spread).toBe(55);

  await typeInto("Note", "thinned");
  for (const key of ["Escape", "Escape"]) await page.keyboard.press(key);
  await page.getByLabel("Note").waitFor({ state: "detached" });
  expect(await planner.saved()).toMatchObject({
    revision: 4,
    plantings: [{ note: "thinned", spread: 55 }, {}, {}],
  });
});

test("exports work during an outage, and its alerts end with it", async ({ page, client }) => {
  await page.clock.install();
  const planner = await openPlot(page, client);
  await page.route(/trpc|\.js$/, (route) => route.abort());
  await nudgeNext(planner);
  await planner.search.fill("garlic");
  const alerts = page.getByRole("alert").getByText("The server cannot be reached.");
  await expect.poll(() => alerts.count()).toBe(2);
  const exported = async (format) => {
    await planner.press("Garden menu");
    return String(await downloadFrom(page.getByRole("menuitem", { name: `Export as ${format}` })));
  };
  expect(heights(JSON.parse(await exported("JSON")))).toEqual([410, 400, 400]);
  expect(await exported("SVG")).toContain("Leek");
  await planner.press("Garden menu");
  await page.getByRole("menuitem", { name: "Delete garden" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Delete" }).click();
  await expect.poll(() => alerts.count()).toBe(3);

  await page.unrouteAll();
  await skipUntil(page.getByText("The server is back."));
  await page.keyboard.press("Escape");
  await page.getByRole("option").getByText("Allium sativum").first().waitFor();
  expect(heights(await planner.saved())).toEqual([410, 400, 400]);
  expect(await page.getByRole("alert").count()).toBe(0);
});

test("what format 1 left in the browser is sent, unless its plants are others here", async ({
  openPage,
  client,
}) => {
  const [leek] = (await client.plants.search({ query: "Allium porrum" })).results;
  const [own, foreign] = [
    await client.gardens.create({ name: "Own" }),
    await client.gardens.create({ name: "Other" }),
  ];
  const entry = ({ id }, plant) => ({
    name: `hortulus.outbox.v1.${id}.old`,
    value: JSON.stringify({
      edits: { plantings: [{ after: { id: "p", plantId: plant.id, x: 600, y: 400 } }] },
      plants: [plant],
      seeds: [],
      changeId: "old",
      madeAt: 1,
    }),
  });
  const waiting = entry(foreign, { ...leek, uniqueName: "Aconitum napellus" });
  const localStorage = [
    entry(own, leek),
    waiting,
    { name: "hortulus.garden-copy.v1", value: JSON.stringify(own) },
    { name: "hortulus.garden-path", value: `/gardens/${own.id}` },
    { name: "hortulus.theme", value: "dark" },
  ];
  const page = await openPage({
    storageState: { cookies: [], origins: [{ origin: inject("serverUrl"), localStorage }] },
  });
  await page.goto("/");
  await page.waitForURL(`/gardens/${own.id}`);
  expect((await new Planner(page, client, own.id).saved()).plantings).toMatchObject([{ id: "p" }]);
  expect(await page.locator("html").getAttribute("data-theme")).toBe("dark");
  expect(await storedKeys(page, "outbox")).toEqual([waiting.name]);
  expect(await client.gardens.byId({ id: foreign.id })).toMatchObject({ revision: 0 });
});
