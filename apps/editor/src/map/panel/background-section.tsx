import type { Background } from "@hortulus/shared";
import type { ReactNode } from "react";
import { useMessages } from "../../i18n/language.ts";
import { Button } from "../../ui/button.tsx";
import { Checkbox, Field } from "../../ui/field.tsx";
import { useDraft } from "../../ui/use-draft.ts";
import { changeSettings, chooseTool, focusMap } from "../actions.ts";
import { useMapEditor, useView } from "../map-editor.ts";
import { messages } from "../messages.ts";
import { panelMessages } from "./messages.ts";
import styles from "./panel.module.css";

/** Milliseconds that the slider must rest before its place is an undo step. */
const PAUSE_MS = 250;

export function BackgroundSection(): ReactNode {
  const t = useMessages(panelMessages);
  const { features } = useMessages(messages);
  const editor = useMapEditor();
  const background = useView(({ scene }) => scene.garden.background);
  const change = (values: Partial<Background>): void =>
    background && changeSettings(editor, { background: { ...background, ...values } });
  const { typed, type, finish } = useDraft((text) => change({ opacity: Number(text) }), {
    pauseMs: PAUSE_MS,
  });
  if (!background) return null;
  function calibrate(): void {
    chooseTool(editor, { name: "calibrate" });
    focusMap(editor);
  }
  return (
    <section>
      <h3>{features.picture}</h3>
      <Field label={t.opacity}>
        <input
          type="range"
          min={0}
          max={1}
          step={0.05}
          value={typed ?? background.opacity}
          onChange={({ target }) => type(target.value)}
          onPointerUp={finish}
          onBlur={finish}
        />
      </Field>
      <Checkbox
        label={t.lock}
        checked={background.isLocked}
        onChange={({ target }) => change({ isLocked: target.checked })}
      />
      <div className={styles.actions}>
        <Button onClick={calibrate}>{t.setScale}</Button>
        <Button onClick={() => changeSettings(editor, { background: undefined })}>{t.remove}</Button>
      </div>
    </section>
  );
}
