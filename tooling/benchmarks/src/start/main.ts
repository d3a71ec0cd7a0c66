// npm run bench:start. Times the very first `hortulus serve`, with and without the starter catalogue, in turns.
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { serve } from "@hortulus/testing";
import { percentile } from "../percentile.ts";
import { printTable } from "../table.ts";

const ROUNDS = 5;

async function secondsUntilReady(args: string[]): Promise<number> {
  await using started = new AsyncDisposableStack();
  const dataDir = await mkdtemp(join(tmpdir(), "hortulus-start-"));
  started.defer(() => rm(dataDir, { recursive: true }));
  const start = performance.now();
  started.adopt(await serve({ dataDir }, args), (server) => server.stop());
  return (performance.now() - start) / 1000;
}

const times = { empty: [] as number[], starter: [] as number[] };
for (let round = 0; round < ROUNDS; round++) {
  times.empty.push(await secondsUntilReady(["--no-starter"]));
  times.starter.push(await secondsUntilReady([]));
}
const [empty, starter] = [percentile(times.empty, 0.5), percentile(times.starter, 0.5)];
printTable([
  ["", "empty", "starter", "ratio"],
  ["ready, median, s", ...[empty, starter, starter / empty].map((value) => value.toFixed(2))],
]);
