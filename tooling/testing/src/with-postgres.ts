// Runs a command with TEST_DATABASE_URL set to a PostgreSQL server that lives as long as the command.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { startPostgres } from "./own-postgres.ts";

const [command, ...args] = process.argv.slice(2);
if (!command) throw new Error("Name the command to run: npm run with-postgres -- npm test");

await using server = await startPostgres();
const child = spawn(command, args, {
  stdio: "inherit",
  env: { ...process.env, TEST_DATABASE_URL: server.url },
});
for (const signal of ["SIGINT", "SIGTERM"] as const) process.on(signal, () => child.kill(signal));
await once(child, "exit");
process.exitCode = child.exitCode ?? 1;
