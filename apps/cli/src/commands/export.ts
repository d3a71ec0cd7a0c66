import { EXPORT_FORMATS } from "@hortulus/shared";
import type { ExportFormat } from "@hortulus/shared";
import { Command, Option } from "commander";
import { withCatalogue } from "../catalogue.ts";
import { withDatabaseOptions } from "../database-options.ts";
import type { DatabaseOptions } from "../database-options.ts";

async function run(options: DatabaseOptions & { format: ExportFormat; seeds?: boolean }): Promise<void> {
  process.stdout.write(
    await withCatalogue(options, (catalogue) =>
      options.seeds ? catalogue.exportSeeds() : catalogue.export(options.format),
    ),
  );
}

export const exportCommand = withDatabaseOptions(
  new Command("export")
    .description("write the catalogue's own values to standard output")
    .addOption(
      new Option("--format <format>", "the native format's two forms").choices(EXPORT_FORMATS).default("csv"),
    )
    .addOption(new Option("--seeds", "write the seed box as CSV instead").conflicts("format")),
).action(run);
