#!/usr/bin/env node
// Runs on Node 20 and later. The command itself needs Node 24, which comes along as the `node` package.
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const NEEDED_MAJOR = 24;

function bundledNode() {
  try {
    const require = createRequire(import.meta.url);
    const manifest = require.resolve("node/package.json");
    const binary = join(dirname(manifest), require(manifest).bin.node);
    return existsSync(binary) && binary !== process.execPath ? binary : null;
  } catch {
    return null;
  }
}

function relaunch(node) {
  // The channel closes when this process dies, however it dies, and so tells the child to go too.
  const child = spawn(node, process.argv.slice(1), {
    stdio: ["inherit", "inherit", "inherit", "ipc"],
    env: { ...process.env, HORTULUS_RELAUNCHED: "1" },
  });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => child.kill(signal));
  child.on("exit", (status, signal) => {
    if (signal === null) process.exit(status);
    process.removeAllListeners(signal).kill(process.pid, signal);
  });
}

if (Number.parseInt(process.versions.node, 10) >= NEEDED_MAJOR) {
  if (process.env.HORTULUS_RELAUNCHED) {
    process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
    process.channel?.unref();
  }
  await import("../dist/cli.js");
} else {
  const node = bundledNode();
  if (node) {
    relaunch(node);
  } else {
    console.error(
      `hortulus: needs Node ${NEEDED_MAJOR} or later, and none came with it. Install one and try again.`,
    );
    process.exitCode = 1;
  }
}
