import { Command, CommanderError } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { backupCommand } from "./commands/backup.ts";
import { exportCommand } from "./commands/export.ts";
import { importCommand } from "./commands/import.ts";
import { importsCommand } from "./commands/imports.ts";
import { restoreCommand } from "./commands/restore.ts";
import { searchCommand } from "./commands/search.ts";
import { serveCommand } from "./commands/serve.ts";
import { tokensCommand } from "./commands/tokens.ts";
import { usersCommand } from "./commands/users.ts";
import { explain } from "./explain.ts";
import { printable } from "./terminal.ts";
import { UsageError } from "./usage-error.ts";

const COMMANDS = [
  serveCommand,
  importCommand,
  importsCommand,
  exportCommand,
  searchCommand,
  usersCommand,
  tokensCommand,
  backupCommand,
  restoreCommand,
];
const EXIT = { done: 0, failed: 1, wrongUsage: 2 };

const program = new Command("hortulus")
  .description(manifest.description)
  .version(manifest.version)
  .exitOverride();
for (const command of COMMANDS) {
  program.addCommand(command.copyInheritedSettings(program));
  for (const subcommand of command.commands) subcommand.copyInheritedSettings(program);
}

// `hortulus export | head` closes the pipe early, which is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.wrongUsage;
  } else {
    console.error(`hortulus: ${printable(explain(error))}`);
    process.exitCode = error instanceof UsageError ? EXIT.wrongUsage : EXIT.failed;
  }
}
