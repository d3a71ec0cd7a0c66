import type { RowChoice } from "@hortulus/shared";
import { InvalidArgumentError } from "commander";

// `--choose` points at a row as a spreadsheet formula does: `12`, `Herbs!12` or `[list.xlsx]Herbs!12`.

const CHOICE = /^(?:\[(?<file>.+?)\])?(?:(?<sheet>[^[\]]+?)!)??(?<row>\d{1,9})\s*=\s*(?<name>\S.*)$/s;
const SKIP = "skip";

export function parseChoice(text: string): RowChoice {
  const { file, sheet, row, name } = CHOICE.exec(text.trim())?.groups ?? {};
  if (!row || !name) throw new InvalidArgumentError('Write it as "12=Mentha spicata" or "Sheet!12=skip".');
  const uniqueName = name.toLowerCase() === SKIP ? null : name;
  return { row: Number(row), uniqueName, ...(sheet && { sheet }), ...(file && { file }) };
}

export function formatChoice({ file, sheet, row, uniqueName }: RowChoice): string {
  return `${file ? `[${file}]` : ""}${sheet ? `${sheet}!` : ""}${row}=${uniqueName ?? SKIP}`;
}
