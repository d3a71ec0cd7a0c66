import { Command } from "commander";
import { withCatalogue } from "../catalogue.ts";
import { withDatabaseOptions } from "../database-options.ts";
import type { DatabaseOptions } from "../database-options.ts";
import { pastImportLine, undoLines } from "../history-lines.ts";
import { wholeNumberUpTo } from "../option-types.ts";
import { printLines } from "../terminal.ts";

type Options = DatabaseOptions & { json?: boolean };

export const importsCommand = new Command("imports").description("list past imports, and take one back");

withDatabaseOptions(
  importsCommand.command("list").description("list the imports with their ids, newest first"),
)
  .option("--json", "print them as JSON")
  .action(async (options: Options) => {
    const found = await withCatalogue(options, (catalogue) => catalogue.listImports());
    if (options.json) return console.log(JSON.stringify(found));
    if (found.length === 0) console.error("There are no imports.");
    printLines(found.map(pastImportLine));
  });

withDatabaseOptions(
  importsCommand
    .command("undo")
    .description("take an import back, but keep later changes and what is in use"),
)
  .argument("<id>", 'from "hortulus imports list"', wholeNumberUpTo(2 ** 31 - 1))
  .option("--json", "print the whole report as JSON")
  .action(async (id: number, options: Options) => {
    const report = await withCatalogue(options, (catalogue) => catalogue.undoImport(id));
    if (options.json) console.log(JSON.stringify(report));
    else printLines(undoLines(report));
  });
