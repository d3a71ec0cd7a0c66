import type { ColumnField, ColumnReading, ColumnUnit, ImportTarget } from "@hortulus/shared";
import type { ReactNode } from "react";
import { useLanguage, useMessages } from "../i18n/language.ts";
import { seedWords } from "../plants/seed-fields.ts";
import { Select } from "../ui/field.tsx";
import { fieldOptions, unitsOf } from "./column-fields.ts";
import { columnMessages } from "./column-messages.ts";
import { withField, withUnit } from "./corrections.ts";
import type { Correcting } from "./corrections.ts";
import { withoutFlags } from "./without-flags.ts";

interface ColumnMenusProps extends Correcting {
  into: ImportTarget;
  column: ColumnReading;
  title: string;
  /** A published source may use a column in a way that no field describes. */
  isUsed: boolean;
  needsUnit: boolean;
}

/** They show a correction at once, also one that the server then refuses, so that it can be taken back. */
export function ColumnMenus({
  into,
  column,
  title,
  isUsed,
  needsUnit,
  corrections,
  onChange,
}: ColumnMenusProps): ReactNode {
  const language = useLanguage();
  const t = useMessages(columnMessages);
  const unitNames = { ...t.lengths, ...useMessages(seedWords).units };
  const { key } = column;
  const chosenField = corrections.fields.get(key);
  const field = chosenField === undefined ? column.field : chosenField;
  const isAutomatic = chosenField === undefined && field === null && isUsed;
  const automatic =
    isAutomatic || chosenField !== undefined ? [{ value: "automatic" as const, label: t.automatic }] : [];
  const units = unitsOf(field);
  return (
    <>
      <Select<ColumnField | "automatic" | null>
        aria-label={t.fieldOf(title)}
        options={[...automatic, { value: null, label: t.unused }, ...fieldOptions(into, language)]}
        value={isAutomatic ? "automatic" : field}
        onChange={(chosen) =>
          onChange(withField(corrections, key, chosen === "automatic" ? undefined : chosen))
        }
      />
      {units.length > 0 && (
        <Select<ColumnUnit | undefined>
          aria-label={t.unitOf(title)}
          aria-invalid={needsUnit}
          options={[
            { value: undefined, label: needsUnit ? t.chooseUnit : t.asFound },
            ...units.map((value) => ({ value, label: unitNames[value] })),
          ]}
          value={corrections.units.get(key) ?? column.unit}
          onChange={(unit) => onChange(withUnit(corrections, key, unit))}
        />
      )}
      <small>{withoutFlags(column.why)}</small>
    </>
  );
}
