import type { ColumnField, ColumnUnit, ImportOptions, RowChoice, RowDoubt } from "@hortulus/shared";

export type RowPlace = Omit<RowChoice, "uniqueName">;

/** What the gardener has changed about the reading. In maps, since a header may be "constructor". */
export interface Corrections {
  /** By the column's key. Null leaves the column out. */
  fields: ReadonlyMap<string, ColumnField | null>;
  units: ReadonlyMap<string, ColumnUnit>;
  /** By `rowKey`. */
  choices: ReadonlyMap<string, RowChoice>;
  existingOnly?: boolean;
  overwrite?: boolean;
}

export interface Correcting {
  corrections: Corrections;
  onChange: (corrections: Corrections) => void;
}

export const NO_CORRECTIONS: Corrections = { fields: new Map(), units: new Map(), choices: new Map() };

export const tableKey = ({ file, sheet }: Omit<RowPlace, "row">): string => JSON.stringify([file, sheet]);
export const rowKey = (place: RowPlace): string => `${tableKey(place)} ${place.row}`;

export function asOptions({ fields, units, choices, ...flags }: Corrections): ImportOptions {
  return {
    ...flags,
    map: Object.fromEntries([...fields].map(([key, field]) => [key, field ?? "ignore"])),
    units: Object.fromEntries(units),
    choices: [...choices.values()],
  };
}

export function withUnit(corrections: Corrections, key: string, unit: ColumnUnit | undefined): Corrections {
  const units = new Map(corrections.units);
  if (unit) units.set(key, unit);
  else units.delete(key);
  return { ...corrections, units };
}

/** Undefined leaves the column to the server again. The unit goes, since it was chosen for another field. */
export function withField(
  corrections: Corrections,
  key: string,
  field: ColumnField | null | undefined,
): Corrections {
  const fields = new Map(corrections.fields);
  if (field === undefined) fields.delete(key);
  else fields.set(key, field);
  return { ...withUnit(corrections, key, undefined), fields };
}

export function withChoices(corrections: Corrections, made: readonly RowChoice[]): Corrections {
  const choices = new Map(corrections.choices);
  for (const { file, sheet, row, uniqueName } of made)
    choices.set(rowKey({ file, sheet, row }), { file, sheet, row, uniqueName });
  return { ...corrections, choices };
}

export function withoutChoices(corrections: Corrections, rows: readonly RowPlace[]): Corrections {
  const choices = new Map(corrections.choices);
  for (const row of rows) choices.delete(rowKey(row));
  return { ...corrections, choices };
}

/** For each row that has a candidate and no answer yet. */
export function firstSuggestions(doubts: readonly RowDoubt[], { choices }: Corrections): RowChoice[] {
  return doubts.flatMap(({ file, sheet, row, candidates: [first] }) =>
    first && !choices.has(rowKey({ file, sheet, row }))
      ? { file, sheet, row, uniqueName: first.uniqueName }
      : [],
  );
}

/** Choices for rows that are not in doubt, or no longer. They still count, so they must stay in sight. */
export function unaskedChoices(doubts: readonly RowDoubt[], { choices }: Corrections): RowChoice[] {
  const asked = new Set(doubts.map(rowKey));
  return [...choices].flatMap(([key, choice]) => (asked.has(key) ? [] : choice));
}
