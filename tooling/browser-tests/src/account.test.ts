import { createTestLocation, runCommand, serve } from "@hortulus/testing";
import { expect, onTestFinished } from "vitest";
import { seriousViolations } from "./harness/axe.ts";
import { test } from "./harness/test.ts";

test("two gardeners take turns in one browser, each with their own garden and rights", async ({
  openPage,
}) => {
  // A server of its own, since a user would turn sign-in on for every other test.
  const place = await createTestLocation();
  const server = await serve(place.location, ["--no-starter"]);
  onTestFinished(() => server.stop().then(() => place.remove()));
  const addUser = async (...args) =>
    (await runCommand(["users", "add", ...args], place.location)).stdout.trim();
  const [edda, gus] = [await addUser("Edda", "--editor"), await addUser("Gus")];
  const page = await openPage({ baseURL: server.url });
  const button = (name) => page.getByRole("button", { name, exact: true });

  async function signIn(link) {
    await page.goto(link);
    expect(await seriousViolations(page)).toEqual([]);
    await button("Sign in").click();
    await page.getByLabel("Garden map").waitFor();
    return page.url();
  }

  async function mayImport(name) {
    await page.getByRole("link", { name: "Catalogue" }).click();
    await Promise.all([button(`Sign out (${name})`).waitFor(), button("Export").waitFor()]);
    return button("Import").isVisible();
  }

  await page.goto("/");
  await page.getByText("Sign in with your link").waitFor();
  const eddasGarden = await signIn(edda);
  expect(await mayImport("Edda")).toBe(true);

  await button("Sign out (Edda)").click();
  await button("Sign out").click();
  await page.getByText("Sign in with your link").waitFor();

  expect(await signIn(gus)).not.toBe(eddasGarden);
  expect(await mayImport("Gus")).toBe(false);
});
