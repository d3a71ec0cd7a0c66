// npm run bench:import -- FILE. Times `hortulus import` on a new embedded database with today's build and the latest
// release's, in turns, and then today's undo.
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildRelease, CHECKOUT, releasedCommits, runCommand } from "@hortulus/testing";
import { percentile } from "../percentile.ts";
import { printTable } from "../table.ts";

const ROUNDS = 3;

const [file] = process.argv.slice(2);
if (file === undefined) throw new Error("Name the file to import: npm run bench:import -- FILE");

await using started = new AsyncDisposableStack();
const folder = await mkdtemp(join(tmpdir(), "hortulus-import-"));
started.defer(() => rm(folder, { recursive: true }));
const release = await buildRelease((await releasedCommits()).at(-1) ?? "", folder);

async function secondsFor(args: string[], dataDir: string, checkout: string): Promise<number> {
  const start = performance.now();
  const { status, stderr } = await runCommand(args, { dataDir }, checkout);
  if (status !== 0) throw new Error(`hortulus ${args.join(" ")} failed: ${stderr}`);
  return (performance.now() - start) / 1000;
}

const times = { release: [] as number[], today: [] as number[], undo: [] as number[] };
for (let round = 0; round < ROUNDS; round++) {
  const dataDir = join(folder, `today-${round}`);
  times.release.push(await secondsFor(["import", file], join(folder, `release-${round}`), release.checkout));
  times.today.push(await secondsFor(["import", file], dataDir, CHECKOUT));
  times.undo.push(await secondsFor(["imports", "undo", "1"], dataDir, CHECKOUT));
}
const [before = 0, now = 0, undo = 0] = Object.values(times).map((seconds) => percentile(seconds, 0.5));
printTable([
  ["median, s", release.commit, "today", "ratio"],
  ["import", before.toFixed(1), now.toFixed(1), (now / before).toFixed(2)],
  ["undo", "", undo.toFixed(1), ""],
]);
