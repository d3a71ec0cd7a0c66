import { columnName, groupAlikeProblems } from "@hortulus/shared";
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
  const line = (problem: ImportProblem): string =>
    `${problem.severity}: ${placeOf(problem)}: ${problem.message}`;
  return groupAlikeProblems(problems).flatMap(({ first, others }) => {
    if (others.length < LISTED_IN_FULL) return [first, ...others].map(line);
    const rows = others.slice(0, 3).flatMap(({ row }) => row ?? []);
    return `${line(first)} (${formatCount(others.length)} more like it${rows.length > 0 ? `: rows ${rows.join(", ")}, …` : ""})`;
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
