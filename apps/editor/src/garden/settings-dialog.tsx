import { HEMISPHERES, MAX_GARDEN_CM, WARMEST_ZONE } from "@hortulus/shared";
import type { GardenSettings } from "@hortulus/shared";
import { useState } from "react";
import type { ReactNode } from "react";
import { common } from "../i18n/common.ts";
import { useMessages } from "../i18n/language.ts";
import { Button } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Field, Input, Select } from "../ui/field.tsx";
import { ErrorNotice } from "../ui/notice.tsx";
import styles from "./garden.module.css";
import { messages } from "./messages.ts";

interface SettingsDialogProps {
  title: string;
  action: string;
  initial: GardenSettings;
  error?: unknown;
  onSubmit: (settings: GardenSettings) => void;
  onClose: () => void;
}

export function SettingsDialog({
  title,
  action,
  initial,
  error,
  onSubmit,
  onClose,
}: SettingsDialogProps): ReactNode {
  const t = useMessages(messages);
  const words = useMessages(common);
  const [settings, setSettings] = useState(initial);
  const change = (values: Partial<GardenSettings>): void => setSettings({ ...settings, ...values });
  const zones = Array.from({ length: WARMEST_ZONE }, (_, index) => ({
    value: index + 1,
    label: String(index + 1),
  }));
  const actions = (
    <>
      <Button onClick={onClose}>{words.cancel}</Button>
      <Button type="submit" variant="primary">
        {action}
      </Button>
    </>
  );
  return (
    <Dialog
      title={title}
      onClose={onClose}
      onSubmit={() => onSubmit({ ...settings, name: settings.name.trim() })}
      actions={actions}
    >
      <Field label={t.name}>
        <Input
          required
          maxLength={200}
          pattern=".*\S.*"
          value={settings.name}
          onChange={({ target }) => change({ name: target.value })}
        />
      </Field>
      <div className={styles.pair}>
        {(["width", "length"] as const).map((side) => (
          <Field key={side} label={t[side]}>
            <Input
              type="number"
              required
              min={1}
              max={MAX_GARDEN_CM / 100}
              step={0.01}
              defaultValue={initial[side] / 100}
              onChange={({ target }) => change({ [side]: Math.round(target.valueAsNumber * 100) })}
            />
          </Field>
        ))}
        <Field label={t.zone} hint={t.zoneHint}>
          <Select
            options={[{ value: null, label: words.unknown }, ...zones]}
            value={settings.hardinessZone}
            onChange={(hardinessZone) => change({ hardinessZone })}
          />
        </Field>
        <Field label={t.hemisphere}>
          <Select
            options={HEMISPHERES.map((value) => ({ value, label: t[value] }))}
            value={settings.hemisphere}
            onChange={(hemisphere) => change({ hemisphere })}
          />
        </Field>
      </div>
      {Boolean(error) && <ErrorNotice error={error} />}
    </Dialog>
  );
}
