import { formatHalfMonth, HALF_MONTHS_PER_YEAR, isNameList, plantValuesSchema } from "@hortulus/shared";
import type { PlantField } from "@hortulus/shared";
import type { ReactNode } from "react";
import { common } from "../i18n/common.ts";
import { fieldName } from "../i18n/field-names.ts";
import { useMessages } from "../i18n/language.ts";
import { useLocale } from "../i18n/locale.ts";
import { formatItem } from "../plants/fields.ts";
import type { FieldValue } from "../plants/fields.ts";
import { measureOf, timeUnitName } from "../plants/figures.ts";
import { Chip } from "../ui/chip.tsx";
import { Field, Input, Select, TextArea } from "../ui/field.tsx";
import { NumberField } from "../ui/number-field.tsx";
import styles from "./catalogue.module.css";
import { messages } from "./messages.ts";

type Item = string | number | boolean;

const PROSE = new Set<PlantField>(["warning", "warningDe", "edibleUsesEn", "edibleUsesDe"]);
const HALF_MONTHS = Array.from({ length: HALF_MONTHS_PER_YEAR }, (_, index) => index + 1);

/** What a field holds, as its schema says. `choices` is null where anything may be typed. */
function shapeOf(field: PlantField): { isList: boolean; isNumber: boolean; choices: readonly Item[] | null } {
  const schema = plantValuesSchema.shape[field];
  const value = schema.type === "nullable" ? schema.unwrap() : schema;
  const item = value.type === "array" ? value.element : value;
  const isList = value.type === "array";
  if (item.type === "enum") return { isList, isNumber: false, choices: item.options };
  const isNumber = item.type === "number";
  return {
    isList,
    isNumber,
    choices: item.type === "boolean" ? [true, false] : isNumber && isList ? HALF_MONTHS : null,
  };
}

interface ValueInputProps {
  field: PlantField;
  /** It may be invalid while it is being typed. */
  value: FieldValue | Item[];
  hint?: string;
  isInvalid: boolean;
  onChange: (value: Item | Item[] | null) => void;
}

export function ValueInput({ field, value, hint, isInvalid, onChange }: ValueInputProps): ReactNode {
  const locale = useLocale();
  const { language } = locale;
  const t = useMessages(messages);
  const words = useMessages(common);
  const { isList, isNumber, choices } = shapeOf(field);
  const items: Item[] = [value ?? []].flat();
  const unit = timeUnitName(field, language);
  const label = fieldName(field, language) + (unit ? ` (${unit})` : "");
  const changeList = (list: Item[]): void => onChange(list.length > 0 || isNameList(field) ? list : null);

  if (choices && isList) {
    const toggle = (item: Item): void =>
      changeList(choices.filter((choice) => items.includes(choice) !== (choice === item)));
    return (
      <fieldset className={styles.choices}>
        <legend>{label}</legend>
        {choices.map((item) => (
          <Chip key={String(item)} pressed={items.includes(item)} onClick={() => toggle(item)}>
            {isNumber
              ? formatHalfMonth(Number(item), language).replace(/(?<= \p{L}{3})\p{L}+/u, "")
              : formatItem(field, item, locale)}
          </Chip>
        ))}
        {hint && <p>{hint}</p>}
      </fieldset>
    );
  }

  const error = isInvalid ? t.invalid : undefined;
  if (isNumber && !choices) {
    return (
      <NumberField
        label={label}
        hint={hint}
        error={error}
        measure={measureOf(field)}
        min={field === "preferablePermacultureZone" ? -1 : 0}
        isOptional
        value={typeof value === "number" ? value : null}
        onChange={onChange}
      />
    );
  }

  let input: ReactNode;
  if (choices) {
    const options = [
      { value: null, label: words.unknown },
      ...choices.map((item) => ({ value: item, label: formatItem(field, item, locale) })),
    ];
    input = <Select<Item | null> options={options} value={items[0] ?? null} onChange={onChange} />;
  } else if (isList) {
    input = (
      <TextArea
        placeholder={t.onePerLine}
        defaultValue={items.join("\n")}
        onChange={({ target }) => changeList(target.value.split("\n").filter((line) => line.trim()))}
      />
    );
  } else {
    const Control = PROSE.has(field) ? TextArea : Input;
    input = (
      <Control
        defaultValue={items.join()}
        onChange={({ target }) => onChange(target.value.trim() === "" ? null : target.value)}
      />
    );
  }
  return (
    <Field label={label} hint={hint} error={error}>
      {input}
    </Field>
  );
}
