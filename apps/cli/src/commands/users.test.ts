import { statSync } from "node:fs";
import { join } from "node:path";
import { createHortulusClient } from "@hortulus/sdk";
import { createTestLocation, runCommand, serve } from "@hortulus/testing";
import { afterAll, expect, test } from "vitest";

const place = await createTestLocation("pglite");
const run = (...args) => runCommand([...args, "--no-starter"], place.location);
const early = await run("users", "add", "Edda", "--editor", "--public-url", "https://garden.example.org/");
const server = await serve(place.location, ["--public-url", "https://club.example.org"]);
afterAll(() => server.stop().then(() => place.remove()));

test("a link is all that is printed, leads to the public address, and signs in", async () => {
  const late = await run("users", "add", "Gus");
  expect(early.stdout).toMatch(/^https:\/\/garden.example.org\/sign-in\?token=\w+\n$/);
  expect(late.stdout).toMatch(/^https:\/\/club.example.org\/sign-in/);
  for (const { stdout } of [early, late]) {
    const { pathname, search } = new URL(stdout);
    expect((await fetch(server.url + pathname + search, { method: "POST", redirect: "manual" })).status).toBe(
      303,
    );
  }
  expect((await run("users", "list")).stdout).toBe("editor    Edda\ngardener  Gus\n");
  expect(await run("users", "add", "gus")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("already"),
  });
});

test("a token acts as its user until it is revoked", async () => {
  const { stdout: token } = await run("tokens", "create", "Edda", "--label", "nightly", "--lifetime", "2w");
  const client = createHortulusClient({ url: server.url, token });
  expect(await client.account.me()).toEqual({ name: "Edda", mayEditCatalogue: true });
  const [listed] = JSON.parse((await run("tokens", "list", "--json")).stdout);
  expect(Date.parse(listed.expiresAt) - Date.parse(listed.createdAt)).toBe(14 * 86_400_000);
  await run("tokens", "revoke", String(listed.id));
  expect(await client.account.me()).toBeNull();
});

test("an import goes through a server with sign-in, by a secret that only the folder's owner can read", async () => {
  const file = join(import.meta.dirname, "../../../api/starter/herbs.csv");
  expect(await run("import", file, "--dry-run")).toMatchObject({ status: 0 });
  expect(statSync(join(place.location.dataDir, "server.json")).mode & 0o077).toBe(0);
});

test.each([
  [["users", "add", " "], "name"],
  [["users", "link", "Gus", "--link-lifetime", "-1d"], "--link-lifetime"],
  [["serve", "--request-timeout", "30"], "--request-timeout"],
  [["serve", "--public-url", "garden.example.org"], "--public-url"],
])("%j is wrong usage", async (args, named) => {
  expect(await run(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(named) });
});
