import { MAX_NOTE_LENGTH } from "@hortulus/shared";
import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from "react";
import type { ReactNode } from "react";
import { Field, Input, TextArea } from "../../ui/field.tsx";

interface LengthFieldProps {
  label: string;
  value: number;
  max: number;
  onSave: (centimetres: number) => void;
}

/** Saves on Enter and on leaving, so that the digits on the way are no undo steps. */
export function LengthField({ label, value, max, onSave }: LengthFieldProps): ReactNode {
  const [typed, setTyped] = useState<string | null>(null);
  function save(): void {
    const length = Math.min(max, Math.round(Number(typed)));
    if (typed !== null && length >= 1 && length !== value) onSave(length);
    setTyped(null);
  }
  // Tabbing here saves the field before, which may change this one. Typing must still replace it.
  const focused = useRef<HTMLInputElement | null>(null);
  useLayoutEffect(() => focused.current?.select(), [value]);
  function leave(): void {
    focused.current = null;
    save();
  }
  return (
    <Field label={label}>
      <Input
        type="number"
        min={1}
        max={max}
        value={typed ?? Math.round(value)}
        onChange={({ target }) => setTyped(target.value)}
        onFocus={({ target }) => (focused.current = target)}
        onBlur={leave}
        onKeyDown={({ key }) => key === "Enter" && save()}
      />
    </Field>
  );
}

const PAUSE_MS = 1000;

/** Saves on leaving, after a pause in the typing, and before the page goes. */
export function NoteField({
  label,
  value,
  onSave,
}: {
  label: string;
  value: string;
  onSave: (note: string) => void;
}): ReactNode {
  const [typed, setTyped] = useState<string | null>(null);
  function save(): void {
    const note = typed?.replaceAll("\0", "").toWellFormed().trim();
    if (note !== undefined && note !== value) onSave(note);
  }
  const saveLater = useEffectEvent(save);
  useEffect(() => {
    if (typed === null) return undefined;
    const saveNow = (): void => saveLater();
    const timer = setTimeout(saveNow, PAUSE_MS);
    addEventListener("pagehide", saveNow);
    return () => {
      clearTimeout(timer);
      removeEventListener("pagehide", saveNow);
    };
  }, [typed]);
  function leave(): void {
    save();
    setTyped(null);
  }
  return (
    <Field label={label}>
      <TextArea
        rows={2}
        maxLength={MAX_NOTE_LENGTH}
        value={typed ?? value}
        onChange={({ target }) => setTyped(target.value)}
        onBlur={leave}
      />
    </Field>
  );
}
