import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createTestLocation } from "@hortulus/testing";
import { expect, onTestFinished, test } from "vitest";

const DIST = join(import.meta.dirname, "../../../dist");

test("the built hortulus/server serves the editor with an embedder's error handlers", async () => {
  const { startHortulus } = await import(join(DIST, "server.js"));
  const place = await createTestLocation("pglite");
  const errorHandlers = { 404: () => new Response("Not in this club", { status: 404 }) };
  const server = await startHortulus({ database: place.location, port: 0, starter: false, errorHandlers });
  onTestFinished(() => server.close().then(() => place.remove()));
  expect(await (await fetch(server.url)).text()).toContain('id="root"');
  expect(await (await fetch(`${server.url}/nowhere`)).text()).toBe("Not in this club");
});

test("its declarations need nothing of the ORM, and the SDK loads the polyfill only on demand", () => {
  expect(readFileSync(join(DIST, "server.d.ts"), "utf8")).not.toMatch(/mikro-orm|kysely|temporal|@hortulus/);
  expect(readFileSync(join(DIST, "sdk.js"), "utf8")).not.toMatch(/^import .*(?:temporal|duration)/m);
});
