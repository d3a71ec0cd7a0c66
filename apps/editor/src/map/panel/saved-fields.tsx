import { minus } from "@hortulus/garden";
import type { Point } from "@hortulus/garden";
import { MAX_GARDEN_CM, MAX_LABEL_LENGTH, MAX_NOTE_LENGTH } from "@hortulus/shared";
import type { ReactNode } from "react";
import { useMessages } from "../../i18n/language.ts";
import { Field, Input, TextArea } from "../../ui/field.tsx";
import { NumberField } from "../../ui/number-field.tsx";
import { useDraft } from "../../ui/use-draft.ts";
import { moveSelected, turnSelected } from "../edit/arranging.ts";
import { useMapEditor } from "../map-editor.ts";
import { panelMessages } from "./messages.ts";
import styles from "./panel.module.css";

export function PointFields({ at, onSave }: { at: Point; onSave: (to: Point) => void }): ReactNode {
  const t = useMessages(panelMessages);
  return (["x", "y"] as const).map((axis) => (
    <NumberField
      key={axis}
      label={axis === "x" ? t.fromLeft : t.fromTop}
      measure="distance"
      min={-MAX_GARDEN_CM}
      max={2 * MAX_GARDEN_CM}
      value={at[axis]}
      onSave={(to) => onSave({ ...at, [axis]: to })}
    />
  ));
}

/** Where the selection is, and with `rotation` how it is turned. */
export function PlaceFields({ at, rotation }: { at: Point; rotation?: number }): ReactNode {
  const t = useMessages(panelMessages);
  const editor = useMapEditor();
  return (
    <div className={styles.sizes}>
      <PointFields at={at} onSave={(to) => moveSelected(editor, minus(to, at))} />
      {rotation !== undefined && (
        <NumberField
          label={t.angle}
          measure="angle"
          min={-360}
          max={360}
          value={rotation}
          onSave={(to) => turnSelected(editor, to - rotation)}
        />
      )}
    </div>
  );
}

interface TextFieldProps {
  label: string;
  value: string;
  onSave: (text: string) => void;
}

function useSavedText({ value, onSave }: TextFieldProps, pauseMs?: number): ReturnType<typeof useDraft> {
  function save(typed: string): void {
    const text = typed.replaceAll("\0", "").toWellFormed().trim();
    if (text !== value) onSave(text);
  }
  return useDraft(save, { pauseMs });
}

/** Saves on Enter and on leaving. */
export function NameField(props: TextFieldProps): ReactNode {
  const { typed, type, finish } = useSavedText(props);
  return (
    <Field label={props.label}>
      <Input
        maxLength={MAX_LABEL_LENGTH}
        value={typed ?? props.value}
        onChange={({ target }) => type(target.value)}
        onBlur={finish}
        onKeyDown={({ key }) => key === "Enter" && finish()}
      />
    </Field>
  );
}

const PAUSE_MS = 1000;

/** Saves on leaving, and after a pause in the typing. */
export function NoteField(props: TextFieldProps): ReactNode {
  const { typed, type, finish } = useSavedText(props, PAUSE_MS);
  return (
    <Field label={props.label}>
      <TextArea
        rows={2}
        maxLength={MAX_NOTE_LENGTH}
        value={typed ?? props.value}
        onChange={({ target }) => type(target.value)}
        onBlur={finish}
      />
    </Field>
  );
}
