import type { ComponentProps, ReactNode } from "react";
import { classNames } from "./class-names.ts";
import styles from "./field.module.css";

interface FieldProps {
  label: string;
  hint?: ReactNode;
  error?: string;
  /** For the input to point to. */
  errorId?: string;
  className?: string;
  /** One input, which the label names. */
  children: ReactNode;
}

export function Field({ label, hint, error, errorId, className, children }: FieldProps): ReactNode {
  return (
    <div className={classNames(styles.field, className)}>
      <label>
        <span className={styles.label}>{label}</span>
        {children}
      </label>
      {error && (
        <p id={errorId} role="alert" className={styles.error}>
          {error}
        </p>
      )}
      {hint && <p className={styles.hint}>{hint}</p>}
    </div>
  );
}

export function Input({ className, ...props }: ComponentProps<"input">): ReactNode {
  return <input {...props} className={classNames(styles.input, className)} />;
}

export function TextArea({ className, ...props }: ComponentProps<"textarea">): ReactNode {
  return <textarea rows={3} {...props} className={classNames(styles.input, className)} />;
}

export interface SelectProps<Value> extends Omit<ComponentProps<"select">, "value" | "onChange"> {
  options: readonly { value: Value; label: string }[];
  value: Value;
  onChange: (value: Value) => void;
}

/** Hands back the chosen value with its own type. */
export function Select<Value extends string | number | boolean | null | undefined>(
  props: SelectProps<Value>,
): ReactNode {
  const { options, value, onChange, className, ...rest } = props;
  return (
    <select
      {...rest}
      className={classNames(styles.input, className)}
      value={String(value ?? "")}
      onChange={({ target }) => {
        const chosen = options[target.selectedIndex];
        if (chosen) onChange(chosen.value);
      }}
    >
      {options.map((option) => (
        <option key={String(option.value)} value={String(option.value ?? "")}>
          {option.label}
        </option>
      ))}
    </select>
  );
}

export function Checkbox({ label, ...props }: ComponentProps<"input"> & { label: string }): ReactNode {
  return (
    <label className={styles.checkbox}>
      <input type="checkbox" {...props} />
      {label}
    </label>
  );
}
