import type { Finding, PlantRecord } from "@hortulus/import";
import type { ImportProblem, Language, PlantField } from "@hortulus/shared";

export type ReportProblem = (record: PlantRecord, field: PlantField, finding: Finding) => void;

export function reportInto(problems: ImportProblem[], language: Language): ReportProblem {
  return ({ row, sheet, columns }, field, { code, wording }) => {
    const column = columns[field] ?? null;
    problems.push({
      row,
      column,
      severity: "warning",
      message: wording[language],
      code,
      ...(sheet && { sheet }),
    });
  };
}

const MAX_SHOWN = 80;

function show(value: unknown): string {
  const text = Array.isArray(value)
    ? value.join(", ")
    : typeof value === "string"
      ? value
      : JSON.stringify(value);
  return `"${text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN).toWellFormed()}…` : text}"`;
}

export const editKept = (plant: string, kept: unknown, offered: unknown): Finding => ({
  code: "edit-kept",
  wording: {
    en: `${plant} keeps ${kept === null ? "nothing" : show(kept)}, which was set in the app. To take ${show(offered)}, replace edited values (--overwrite).`,
    de: `${plant} behält ${kept === null ? "das leere Feld" : show(kept)}, wie in der App eingetragen. Für ${show(offered)} lass bearbeitete Werte ersetzen (--overwrite).`,
  },
});

export const conflictingRows = (
  plant: string,
  first: { row: number; value: unknown },
  dropped: unknown,
): Finding => ({
  code: "conflicting-rows",
  wording: {
    en: `Row ${first.row} gives ${plant} ${show(first.value)}, so ${show(dropped)} was left out.`,
    de: `Zeile ${first.row} gibt ${plant} den Wert ${show(first.value)}. ${show(dropped)} wurde darum weggelassen.`,
  },
});
