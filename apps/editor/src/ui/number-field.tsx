import { useEffectEvent, useId, useLayoutEffect, useRef, useState } from "react";
import type { KeyboardEvent, ReactNode } from "react";
import { defineMessages } from "../i18n/define-messages.ts";
import { formatForField, formatLength, formatMeasured } from "../i18n/format.ts";
import { useLocale } from "../i18n/locale.ts";
import { readNumber } from "../i18n/read-number.ts";
import { MEASURES, UNITS } from "../i18n/units.ts";
import type { Locale, Measure, MeasureName } from "../i18n/units.ts";
import { Field, Input } from "./field.tsx";
import { useDraft } from "./use-draft.ts";

const messages = defineMessages({
  en: {
    noLength: "Type a length, such as 120 cm, 1.2 m or 4 ft 6 in.",
    noWeight: "Type a weight, such as 2.5 g or 1 oz.",
    whichUnit: (typed: string) => `Add the unit: ${typed} m or ${typed} cm.`,
    noNumber: "Type a number.",
    notWhole: "Type a whole number.",
    tooSmall: (least: string) => `At least ${least}.`,
    tooLarge: (most: string) => `At most ${most}.`,
  },
  de: {
    noLength: "Gib eine Länge ein, etwa 120 cm, 1,2 m oder 4 ft 6 in.",
    noWeight: "Gib ein Gewicht ein, etwa 2,5 g oder 1 oz.",
    whichUnit: (typed) => `Gib die Einheit an: ${typed} m oder ${typed} cm.`,
    noNumber: "Gib eine Zahl ein.",
    notWhole: "Gib eine ganze Zahl ein.",
    tooSmall: (least) => `Mindestens ${least}.`,
    tooLarge: (most) => `Höchstens ${most}.`,
  },
});

interface Rules {
  measure: MeasureName;
  /** Both in the stored unit. */
  min?: number;
  max?: number;
  /** Whether it may be left empty. */
  isOptional?: boolean;
}

type Reading = { value: number | null; refusal?: undefined } | { value?: undefined; refusal: string };

function read(
  text: string,
  { measure: name, min = 0, max = Infinity, isOptional }: Rules,
  locale: Locale,
): Reading {
  const t = messages[locale.language];
  const measure: Measure = MEASURES[name];
  if (isOptional && text.trim() === "") return { value: null };
  const exact = readNumber(text, measure, locale);
  const { of } = UNITS[measure.stored];
  if (exact === null)
    return { refusal: of === "length" ? t.noLength : of === "weight" ? t.noWeight : t.noNumber };
  if (measure.fractions === "refused" && !Number.isInteger(exact)) return { refusal: t.notWhole };
  // "1,20" in a field of centimetres is most likely metres.
  if (name === "size" && locale.units === "metric" && /^\s*\d[.,]\d\d?\s*$/.test(text))
    return { refusal: t.whichUnit(text.trim()) };
  const value = measure.fractions ? Math.round(exact) + 0 : exact;
  const limit = (bound: number): string => {
    if (measure.stored === "cm") return formatLength(bound, locale);
    return measure.stored === "" ? String(bound) : formatMeasured(bound, measure, locale);
  };
  if (value < min) return { refusal: t.tooSmall(limit(min)) };
  return value > max ? { refusal: t.tooLarge(limit(max)) } : { value };
}

interface NumberFieldProps extends Rules {
  /** The unit is added to it. */
  label: string;
  hint?: string;
  error?: string;
  /** In the stored unit. It is handed back only once other text is typed, so it never drifts. */
  value: number | null;
  /** In a form: called as the text changes. What is refused keeps the form from being sent. */
  onChange?: (value: number | null) => void;
  /** Outside a form: called on Enter and on leaving, so that the digits on the way are no undo steps. */
  onSave?: (value: number) => void;
}

/** The editor's one field for numbers. It reads any unit of its kind, and refuses what it does not understand. */
export function NumberField({
  label,
  hint,
  error,
  value,
  onChange,
  onSave,
  ...rules
}: NumberFieldProps): ReactNode {
  const locale = useLocale();
  const errorId = useId();
  const input = useRef<HTMLInputElement>(null);
  const measure: Measure = MEASURES[rules.measure];
  const unit = measure[locale.units];
  const shown =
    value === null
      ? ""
      : formatForField(measure.fractions === "rounded" ? Math.round(value) : value, measure, locale);
  const { typed, type, finish, cancel } = useDraft((text) => {
    const next = read(text, rules, locale).value;
    if (typeof next === "number" && next !== value && text !== shown) onSave?.(next);
  });
  // Half-typed text is no mistake yet.
  const [isJudged, setJudged] = useState(false);
  const reading = typed === null ? undefined : read(typed, rules, locale);
  const refusal = isJudged ? reading?.refusal : undefined;

  const report = useEffectEvent((next: number | null) => onChange?.(next));
  // Also when the measure changes under the same text.
  useLayoutEffect(() => {
    input.current?.setCustomValidity(reading?.refusal ?? "");
    if (reading?.value !== undefined) report(reading.value);
  }, [reading?.value, reading?.refusal]);
  // Tabbing here saves the field before, which may change this one. Typing must still replace it.
  useLayoutEffect(() => {
    if (typed === null && document.activeElement === input.current) input.current?.select();
  }, [shown, typed]);

  function settle(): void {
    if (reading?.refusal) setJudged(true);
    else if (onSave) finish();
  }
  function onKeyDown({ key }: KeyboardEvent): void {
    if (key === "Enter") settle();
    if (key === "Escape" && onSave) cancel();
  }

  return (
    <Field label={unit ? `${label} (${unit})` : label} hint={hint} error={refusal ?? error} errorId={errorId}>
      <Input
        ref={input}
        // A phone's number pad has no minus, and no way to say feet and inches.
        inputMode={unit === "ft" || (rules.min ?? 0) < 0 ? "text" : "decimal"}
        autoComplete="off"
        required={!rules.isOptional}
        aria-invalid={Boolean(refusal ?? error)}
        aria-errormessage={(refusal ?? error) ? errorId : undefined}
        value={typed ?? shown}
        onChange={({ target }) => {
          setJudged(false);
          type(target.value);
        }}
        onInvalid={() => setJudged(true)}
        onBlur={settle}
        onKeyDown={onKeyDown}
      />
    </Field>
  );
}
