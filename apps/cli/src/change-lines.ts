import { columnName, EMPTY_SEED, largestFirst } from "@hortulus/shared";
import type { FieldChange, ImportReport, PlantChange, SeedChange, SeedValues } from "@hortulus/shared";

type Value = FieldChange["to"];

const show = (value: Value): string => (Array.isArray(value) ? value.join("|") : String(value ?? ""));

function line(isNew: boolean, name: string, fields: { field: string; from: Value; to: Value }[]): string {
  const values = fields.map(
    ({ field, from, to }) => `${columnName(field)} ${show(from) && `${show(from)} → `}${show(to)}`,
  );
  return `${isNew ? "+" : "~"} ${name}${values.length > 0 ? `: ${values.join("; ")}` : ""}`;
}

const plantLine = ({ action, uniqueName, fields }: PlantChange): string =>
  line(action === "create", uniqueName, fields);

function packetValues({ additionalName: _, amount, unit, ...values }: SeedValues): Record<string, Value> {
  return { amount: amount === null ? null : `${amount} ${unit}`, ...values };
}

function packetLine({ uniqueName, from, to }: SeedChange): string {
  const before = packetValues(from ?? EMPTY_SEED);
  const fields = Object.entries(packetValues(to))
    .filter(([field, value]) => value !== before[field])
    .map(([field, value]) => ({ field, from: from && (before[field] ?? null), to: value }));
  return line(from === null, to.additionalName ? `${uniqueName} - ${to.additionalName}` : uniqueName, fields);
}

/** What a dry run would do, a line for each plant or packet. */
export function changeLines({ changes = [], seedChanges = [] }: ImportReport): string[] {
  return [...largestFirst(changes).map(plantLine), ...seedChanges.map(packetLine)];
}
