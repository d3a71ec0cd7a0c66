// npm run bench:load -- [--clients 3000] [--seconds 30] [--catalogue FILE]...
// It starts one instance on loopback, with sign-in and the default limits, on a new database: on the
// server at TEST_DATABASE_URL, or else embedded. It exits with 1 if a search fails or a client is dropped.
import { existsSync, globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { createTestLocation, runCommand, serve, STARTER_DIR } from "@hortulus/testing";
import type { ServeProcess } from "@hortulus/testing";
import { percentile } from "../percentile.ts";
import { keystrokes } from "../search/cases.ts";
import { readCatalogue } from "../search/catalogue.ts";
import { flatOut, SEARCH_EVERY_MS, steady } from "./phases.ts";
import type { Tally } from "./phases.ts";
import { Visitor } from "./visitor.ts";

const FLAT_OUT_SECONDS = 10;

const { values: flags } = parseArgs({
  options: {
    clients: { type: "string", default: "3000" },
    seconds: { type: "string", default: "30" },
    catalogue: { type: "string", multiple: true },
  },
});

function bounded(name: "clients" | "seconds", min: number, max: number): number {
  const value = Number(flags[name]);
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  throw new RangeError(`--${name} must be a whole number from ${min} to ${max}.`);
}

function describe({ times, errors, seconds }: Tally): string {
  const at = (share: number): string => `${percentile(times, share).toFixed(1)} ms`;
  const failed = errors.length > 0 ? ` (${[...new Set(errors)].join("; ")})` : "";
  return `${Math.round(times.length / seconds)} searches a second, median ${at(0.5)}, p99 ${at(0.99)}, ${errors.length} errors${failed}`;
}

function peakMemory({ pid }: ServeProcess): string {
  const status = `/proc/${pid}/status`;
  const kilobytes = existsSync(status) && /VmHWM:\s*(\d+)/.exec(readFileSync(status, "utf8"))?.[1];
  return kilobytes ? `${Math.round((Number(kilobytes) * 1024) / 1e6)} MB` : "measured only on Linux";
}

const [clients, seconds] = [bounded("clients", 1, 10_000), bounded("seconds", 10, 600)];
const paths = flags.catalogue ?? globSync(join(STARTER_DIR, "*.csv")).sort();
const plants = await readCatalogue(paths);
const queries = keystrokes(plants);
let typed = 0;
const nextQuery = (): string => queries[typed++ % queries.length] ?? "";

const engine = process.env.TEST_DATABASE_URL ? "postgres" : "pglite";
await using started = new AsyncDisposableStack();
const { location } = started.adopt(await createTestLocation(engine), (place) => place.remove());
const imported = await runCommand(["import", "--no-starter", ...paths], location);
if (imported.status !== 0) throw new Error(imported.stderr);
const server = started.adopt(await serve(location, ["--public-url", "http://localhost"]), (running) =>
  running.stop(),
);
const visitors = Array.from({ length: clients }, (_, number) =>
  started.adopt(new Visitor(server.url, number), (visitor) => visitor.leave()),
);

console.log(`${plants.length} plants on ${engine}, one instance`);
const held = await steady({ visitors, nextQuery, seconds });
const connected = visitors.filter(({ isConnected }) => isConnected).length;
console.log(
  `${connected} clients connected, each searching every ${SEARCH_EVERY_MS / 1000} s: ${describe(held)}`,
);
const most = await flatOut({ visitors, nextQuery, seconds: FLAT_OUT_SECONDS });
console.log(`Flat out: ${describe(most)}`);
console.log(`Peak memory of the instance: ${peakMemory(server)}`);
if (held.errors.length + most.errors.length > 0 || connected < clients) process.exitCode = 1;
