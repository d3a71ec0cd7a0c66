import { setFlagsFromString } from "node:v8";
import { DEFAULT_PORT, DEFAULT_RATE_LIMIT, SPANS } from "@hortulus/api";
import type { ServerSettings } from "@hortulus/api";
import { Command } from "commander";
import type { Option } from "commander";
import { locateDatabase, withDatabaseOptions } from "../database-options.ts";
import type { DatabaseOptions } from "../database-options.ts";
import { asDuration, publicUrlOption, setting, wholeNumberUpTo } from "../option-types.ts";
import { start } from "../start.ts";
import { UsageError } from "../usage-error.ts";

interface Options extends DatabaseOptions, ServerSettings {
  host: string;
  port: number;
}

function span(name: keyof typeof SPANS, description: string): Option {
  const flag = name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  return asDuration(
    setting(`--${flag} <duration>`, description).default(SPANS[name].unlessGiven),
    SPANS[name],
  );
}

async function run(options: Options): Promise<void> {
  // Node would take an empty host for every address.
  if (options.host === "") throw new UsageError("--host is empty.");
  // On a machine with much memory, V8 lets garbage grow to several times the live heap before it collects.
  setFlagsFromString("--heap-growing-percent=30");
  // The listeners stay: Ctrl-C arrives twice when the command was relaunched on another Node.
  const stopped = new Promise((resolve) => process.on("SIGINT", resolve).on("SIGTERM", resolve));
  const server = await start(locateDatabase(options), options);
  console.log(`Hortulus is ready at ${server.url}`);
  if (server.needsSignIn) console.log('Sign-in is on. "hortulus users add NAME" prints a sign-in link.');
  await stopped;
  await server.close();
}

export const serveCommand = withDatabaseOptions(
  new Command("serve")
    .description("serve the editor and the API")
    .addOption(
      setting("--host <host>", "where to listen; beyond loopback, sign-in is on").default("127.0.0.1"),
    )
    .addOption(
      setting("--port <port>", "0 takes any free one")
        .argParser(wholeNumberUpTo(65_535))
        .default(DEFAULT_PORT),
    )
    .addOption(publicUrlOption("the address under which people reach the server; turns sign-in on"))
    .addOption(
      setting(
        "--proxies <count>",
        "how many add to X-Forwarded-For; 1 on loopback with --public-url, else 0",
      ).argParser(wholeNumberUpTo(10)),
    )
    .addOption(
      setting("--rate-limit <calls>", "from one address in ten seconds; 0 for no limit")
        .argParser(wholeNumberUpTo(1e9))
        .default(DEFAULT_RATE_LIMIT),
    )
    .addOption(span("requestTimeout", "the longest that a call may take"))
    .addOption(
      span("statementTimeout", "the longest that a call's SQL statement may take on a PostgreSQL server"),
    )
    .addOption(span("sessionLifetime", "how long a browser stays signed in after its last visit"))
    .addOption(span("retryBackoff", "the first wait before a deadlocked change is tried again"))
    .addOption(span("shutdownGrace", "how long running requests may go on after a signal to stop")),
).action(run);
