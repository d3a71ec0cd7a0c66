import { columnName } from "@hortulus/shared";
import type { FieldChange, ImportProblem, ImportReport, PlantChange } from "@hortulus/shared";
import { formatCount } from "./terminal.ts";

/** Up to this many problems of one kind are each given a line. */
const LISTED_IN_FULL = 5;

function placeOf({ file, sheet, row, column }: ImportProblem): string {
  const parts = [
    file,
    sheet && `sheet "${sheet}"`,
    row !== null && `row ${row}`,
    column && `column "${column}"`,
  ];
  return parts.filter(Boolean).join(", ") || "file";
}

function problemLines(problems: readonly ImportProblem[]): string[] {
  const kinds = Map.groupBy(problems, ({ file, column, code }) => JSON.stringify([file, column, code]));
  const line = (problem: ImportProblem): string =>
    `${problem.severity}: ${placeOf(problem)}: ${problem.message}`;
  return [...kinds.values()].flatMap((alike) => {
    if (alike.length <= LISTED_IN_FULL) return alike.map(line);
    const rows = alike.slice(1, 4).flatMap(({ row }) => row ?? []);
    const more = `${formatCount(alike.length - 1)} more like it${rows.length > 0 ? `: rows ${rows.join(", ")}, …` : ""}`;
    return alike.slice(0, 1).map((first) => `${line(first)} (${more})`);
  });
}

function changeLine({ action, uniqueName, fields }: PlantChange): string {
  const show = (value: FieldChange["to"]): string =>
    Array.isArray(value) ? value.join("|") : String(value ?? "");
  const values = fields.map(
    ({ field, from, to }) => `${columnName(field)} ${show(from) && `${show(from)} → `}${show(to)}`,
  );
  return `${action === "create" ? "+" : "~"} ${uniqueName}${values.length > 0 ? `: ${values.join("; ")}` : ""}`;
}

/** The report for a person. `--json` gives every problem. */
export function reportLines(report: ImportReport): string[] {
  const counts = (["created", "updated", "unchanged", "skipped"] as const).map(
    (key) => `${formatCount(report[key])} ${key}`,
  );
  const lines = [...(report.changes ?? []).map(changeLine), ...problemLines(report.problems)];
  if (report.ignoredColumns.length > 0) lines.push(`Columns not used: ${report.ignoredColumns.join(", ")}`);
  lines.push(
    `Read ${formatCount(report.read)} rows as ${[...new Set(report.sources)].join(", ")}: ${counts.join(", ")}.`,
  );
  if (report.changes) lines.push("This was a dry run: nothing was changed.");
  else if (!report.committed) lines.push("Nothing was changed, because --strict allows no problems.");
  return lines;
}
