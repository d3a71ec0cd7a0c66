import { EMPTY_SEED, MAX_NAME_LENGTH, MAX_SEED_AMOUNT, SEED_UNITS } from "@hortulus/shared";
import type { PlantSummary, Seed, SeedValues } from "@hortulus/shared";
import { useMutation } from "@tanstack/react-query";
import { Trash2 } from "lucide-react";
import { useState } from "react";
import type { ChangeEvent, ReactNode } from "react";
import { common } from "../i18n/common.ts";
import { useMessages } from "../i18n/language.ts";
import { useLocale } from "../i18n/locale.ts";
import { PickerDialog } from "../picker/picker-dialog.tsx";
import { PlantName } from "../plants/plant-name.tsx";
import { client } from "../server/client.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { ConfirmDialog } from "../ui/confirm-dialog.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Field, Input, Select, TextArea } from "../ui/field.tsx";
import { ErrorNotice, Notice } from "../ui/notice.tsx";
import { NumberField } from "../ui/number-field.tsx";
import { messages } from "./messages.ts";
import styles from "./seeds.module.css";
import { forgetSeeds } from "./use-seeds.ts";

type Typing = ChangeEvent<HTMLInputElement | HTMLTextAreaElement>;

function DeleteDialog({ seed, onClose }: { seed: Seed; onClose: (isDeleted: boolean) => void }): ReactNode {
  const t = useMessages(messages);
  const words = useMessages(common);
  const deleting = useMutation({
    mutationFn: () => client.seeds.delete({ id: seed.id }),
    onSuccess: () => onClose(true),
    onSettled: forgetSeeds,
  });
  const name = <PlantName plant={seed.plant} additionalName={seed.additionalName} />;
  return (
    <ConfirmDialog title={name} verb={words.delete} mutation={deleting} onClose={() => onClose(false)}>
      <p>{t.confirmDelete}</p>
      <p className={styles.remark}>{t.deleteHint}</p>
    </ConfirmDialog>
  );
}

/** Adds a packet, first asking of which plant, or edits the given one. */
export function SeedDialog({ seed, onClose }: { seed: Seed | undefined; onClose: () => void }): ReactNode {
  const t = useMessages(messages);
  const words = useMessages(common);
  const { units } = useLocale();
  const [picked, setPlant] = useState<PlantSummary>();
  const plant = picked ?? seed?.plant;
  const [asking, setAsking] = useState<"plant" | "delete" | null>(null);
  const [changes, setChanges] = useState<Partial<SeedValues>>({});
  const values = { ...(seed ?? EMPTY_SEED), ...changes };
  const saving = useMutation({
    mutationFn: (plantId: number) =>
      seed
        ? client.seeds.update({ id: seed.id, version: seed.version, plantId: picked?.id, ...changes })
        : client.seeds.create({ plantId, ...changes }),
    onSuccess: onClose,
    // After a conflict this brings the new version, and the same changes can be saved again.
    onSettled: forgetSeeds,
  });
  const bind = (field: keyof SeedValues): { defaultValue: string; onChange: (event: Typing) => void } => ({
    defaultValue: String(values[field] ?? ""),
    onChange: ({ target }) =>
      setChanges({ ...changes, [field]: target.value.trim() === "" ? null : target.value }),
  });

  function start(chosen: PlantSummary, additionalName?: string): void {
    setPlant(chosen);
    if (additionalName) setChanges({ additionalName });
  }

  if (!plant) return <PickerDialog title={t.add} offersPackets onPick={start} onClose={onClose} />;
  const actions = (
    <>
      {seed && (
        <IconButton
          variant="danger"
          icon={Trash2}
          label={words.delete}
          className={styles.delete}
          onClick={() => setAsking("delete")}
        />
      )}
      <Button onClick={onClose}>{words.cancel}</Button>
      <Button type="submit" variant="primary" disabled={saving.isPending}>
        {words.save}
      </Button>
    </>
  );
  return (
    <Dialog
      title={seed ? t.edit : t.add}
      onClose={onClose}
      onSubmit={() => saving.mutate(plant.id)}
      actions={actions}
    >
      <div className={styles.chosen}>
        <strong>
          <PlantName plant={plant} />
        </strong>
        <Button onClick={() => setAsking("plant")}>{t.otherPlant}</Button>
      </div>
      {seed && seed.plant.id !== plant.id && <Notice>{t.moves}</Notice>}
      <Field label={t.additionalName} hint={t.additionalNameHint}>
        <Input maxLength={MAX_NAME_LENGTH} {...bind("additionalName")} />
      </Field>
      <div className={styles.amounts}>
        <NumberField
          label={t.amount}
          measure={values.unit === "grams" ? "weight" : "count"}
          max={MAX_SEED_AMOUNT}
          isOptional
          value={values.amount}
          onChange={(amount) => setChanges({ ...changes, amount })}
        />
        <Field label={t.unit}>
          <Select
            options={SEED_UNITS.map((value) => ({
              value,
              label: value === "grams" && units === "imperial" ? t.ounces : t.units[value],
            }))}
            value={values.unit}
            onChange={(unit) => setChanges({ ...changes, unit })}
          />
        </Field>
        <NumberField
          label={t.harvestYear}
          measure="count"
          min={1900}
          max={2200}
          isOptional
          value={values.harvestYear}
          onChange={(harvestYear) => setChanges({ ...changes, harvestYear })}
        />
      </div>
      <Field label={t.origin}>
        <Input maxLength={MAX_NAME_LENGTH} {...bind("origin")} />
      </Field>
      <Field label={t.notes}>
        <TextArea maxLength={2000} {...bind("notes")} />
      </Field>
      {saving.error && <ErrorNotice error={saving.error} />}
      {asking === "plant" && (
        <PickerDialog
          title={t.otherPlant}
          onPick={(other) => {
            setPlant(other);
            setAsking(null);
          }}
          onClose={() => setAsking(null)}
        />
      )}
      {asking === "delete" && seed && (
        <DeleteDialog seed={seed} onClose={(isDeleted) => (isDeleted ? onClose() : setAsking(null))} />
      )}
    </Dialog>
  );
}
