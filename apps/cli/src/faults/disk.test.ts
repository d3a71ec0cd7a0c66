import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createHortulusClient } from "@hortulus/sdk";
import { createTestLocation, serve } from "@hortulus/testing";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "hortulus-disk-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** Loaded into the server: its `fsync` fails while this file exists. */
const trigger = join(folder, "failing");
const failingSync = join(folder, "failing-sync.mjs");
writeFileSync(
  failingSync,
  `import fs from "node:fs";
  import { syncBuiltinESMExports } from "node:module";
  const { fsyncSync } = fs;
  fs.fsyncSync = (file) => {
    if (!fs.existsSync(${JSON.stringify(trigger)})) return fsyncSync(file);
    throw Object.assign(new Error("i/o error"), { code: "EIO" });
  };
  syncBuiltinESMExports();`,
);

const FAULTS = [
  [/could not fsync .*I\/O error/, () => writeFileSync(trigger, "")],
  [
    /could not write to log file .*File too large/,
    (pid) => execFileSync("prlimit", [`--pid=${pid}`, "--fsize=1000:unlimited"]),
  ],
];

test.runIf(process.platform === "linux")(
  "a log that cannot be written or synced ends the server with the cause, and loses nothing",
  async () => {
    vi.stubEnv("NODE_OPTIONS", `--import=${pathToFileURL(failingSync)}`);
    onTestFinished(() => vi.unstubAllEnvs());
    const { location, remove } = await createTestLocation("pglite");
    let server;
    onTestFinished(() => server?.stop("SIGKILL").then(remove));
    const acknowledged = [];

    for (const [cause, breakDisk] of FAULTS) {
      server = await serve(location, ["--no-starter"]);
      const { gardens } = createHortulusClient({ url: server.url });
      acknowledged.push((await gardens.create({ name: "Before" })).id);
      breakDisk(server.pid);
      await expect(gardens.create({ name: "After" })).rejects.toMatchObject({ code: "SERVICE_UNAVAILABLE" });
      const { status, stderr } = await server.ended;
      expect(status).toBe(1);
      expect(
        stderr
          .trim()
          .split("\n")
          .map((line) => JSON.parse(line)),
      ).toContainEqual(expect.objectContaining({ level: "error", message: expect.stringMatching(cause) }));
      rmSync(trigger, { force: true });
    }

    server = await serve(location);
    const stored = await createHortulusClient({ url: server.url }).gardens.list();
    expect(stored.map(({ id }) => id)).toEqual(expect.arrayContaining(acknowledged));
  },
);
