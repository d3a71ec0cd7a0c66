import { existsSync, mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createHortulusClient } from "@hortulus/sdk";
import { createTestLocation, runCommand, serve } from "@hortulus/testing";
import { afterAll, expect, onTestFinished, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "hortulus-backups-"));
afterAll(() => rmSync(folder, { recursive: true }));
const failure = (message) => ({ status: 1, stderr: expect.stringContaining(message) });

test("a running server is backed up, and the file restores elsewhere", async () => {
  const [from, to] = await Promise.all([createTestLocation("pglite"), createTestLocation("pglite")]);
  const server = await serve(from.location, ["--no-starter"]);
  onTestFinished(() => server.stop().then(() => Promise.all([from.remove(), to.remove()])));
  await createHortulusClient({ url: server.url }).plants.create({ uniqueName: "Malus domestica" });

  expect(await runCommand(["backup", folder], from.location)).toMatchObject({ status: 0 });
  const file = join(folder, readdirSync(folder)[0]);
  expect(statSync(file).mode & 0o077).toBe(0);
  expect(await runCommand(["backup", file], from.location)).toMatchObject(failure("--overwrite"));
  expect(await runCommand(["restore", file, "--replace"], from.location)).toMatchObject(failure("in use"));

  expect(await runCommand(["restore", file], to.location)).toMatchObject({ status: 0 });
  expect((await runCommand(["search", "malus"], to.location)).stdout).toBe("Malus domestica\n");
});

test("a mistyped data folder gives no backup", async () => {
  const dataDir = join(folder, "typo");
  expect(await runCommand(["backup", folder], { dataDir })).toMatchObject(failure("no database"));
  expect(existsSync(dataDir)).toBe(false);
});
