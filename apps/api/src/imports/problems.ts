import type { PlantRecord } from "@hortulus/import";
import type { ImportProblem, PlantField } from "@hortulus/shared";

interface Finding {
  field: PlantField;
  code: string;
  message: string;
  severity?: ImportProblem["severity"];
}

export type ReportProblem = (record: PlantRecord, finding: Finding) => void;

export function reportInto(problems: ImportProblem[]): ReportProblem {
  return ({ row, sheet, columns }, { field, code, message, severity = "warning" }) => {
    problems.push({ row, column: columns[field] ?? null, severity, message, code, ...(sheet && { sheet }) });
  };
}

const MAX_SHOWN = 80;

export function showValue(value: unknown): string {
  if (value === null) return "nothing";
  const text = Array.isArray(value)
    ? value.join(", ")
    : typeof value === "string"
      ? value
      : JSON.stringify(value);
  return `"${text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN).toWellFormed()}…` : text}"`;
}
