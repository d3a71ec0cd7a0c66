import { columnName } from "@hortulus/shared";
import type { ColumnReading, ImportReport } from "@hortulus/shared";
import { changeLines } from "./change-lines.ts";
import { placeOf, problemLines } from "./problem-lines.ts";
import { formatCount, shellWord } from "./terminal.ts";

/** By the key, since that is what `--map` and `--unit` take. */
function readingOf({ key, header, field, unit }: ColumnReading): string {
  const name = header && header !== key ? `${key} (${header})` : key;
  return `${name} → ${field === null ? "not used" : columnName(field)}${unit ? ` in ${unit}` : ""}`;
}

/** The columns of a table that have the same reason share a line. */
function columnLines(columns: ColumnReading[]): string[] {
  return [...Map.groupBy(columns, placeOf)].flatMap(([table, own]) => [
    `Columns${table && ` of ${table}`}:`,
    ...[...Map.groupBy(own, ({ why }) => why)].map(
      ([why, alike]) => `  ${alike.map(readingOf).join(", ")}: ${why}`,
    ),
  ]);
}

/** The report for a person. `--json` gives every problem. `dataDir` is as the command was given it. */
export function reportLines(
  report: ImportReport,
  { dryRun, dataDir }: { dryRun?: boolean; dataDir?: string },
): string[] {
  const counts = (["created", "updated", "unchanged", "skipped"] as const).map(
    (key) => `${formatCount(report[key])} ${key}`,
  );
  const explained = report.columns.filter(({ field }) => dryRun || field !== null);
  const lines = [...changeLines(report), ...columnLines(explained)];
  if (report.ignoredColumns.length > 0 && explained.every(({ field }) => field !== null))
    lines.push(`Columns not used: ${report.ignoredColumns.join(", ")}`);
  lines.push(
    ...problemLines(report),
    `Read ${formatCount(report.read)} rows as ${[...new Set(report.sources)].join(", ")}: ${counts.join(", ")}.`,
  );
  if (dryRun) lines.push("This was a dry run: nothing was changed.");
  else if (!report.committed) lines.push("Nothing was changed, because --strict allows no problems.");
  const place = dataDir === undefined ? "" : ` --data-dir ${shellWord(dataDir)}`;
  if (report.importId !== undefined)
    lines.push(`To take it back: hortulus imports undo ${report.importId}${place}`);
  return lines;
}
