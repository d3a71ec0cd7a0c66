import { plantValuesSchema, unknownValues } from "@hortulus/shared";
import type { Plant, PlantField, PlantValues } from "@hortulus/shared";
import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import type { ReactNode } from "react";
import { navigate } from "../browser/router.tsx";
import { common } from "../i18n/common.ts";
import { useMessages } from "../i18n/language.ts";
import { useLocale } from "../i18n/locale.ts";
import { fieldsIn, formatValue } from "../plants/fields.ts";
import { messages as plantMessages } from "../plants/messages.ts";
import { PlantName } from "../plants/plant-name.tsx";
import { client, queryClient } from "../server/client.ts";
import { errorCode } from "../server/failures.ts";
import { Button } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { ErrorNotice, Notice } from "../ui/notice.tsx";
import styles from "./catalogue.module.css";
import { messages } from "./messages.ts";
import { NameField } from "./name-field.tsx";
import { useCheckedName } from "./use-checked-name.ts";
import { ValueInput } from "./value-input.tsx";

const GROUPS = ["names", "growth", "site", "use", "dangers", "growing"] as const;

interface PlantDialogProps {
  /** The plant to edit, as it was last read. Without one, the dialog adds a plant. */
  plant?: Plant;
  /** What the new plant's name starts with. */
  namePrefix?: string;
  onClose: () => void;
}

export function PlantDialog({ plant: latest, namePrefix = "", onClose }: PlantDialogProps): ReactNode {
  const locale = useLocale();
  const t = useMessages(messages);
  const words = useMessages(common);
  const { groups } = useMessages(plantMessages);
  // The version that the form shows. A newer one is taken only after a conflict has been shown.
  const [plant, setPlant] = useState(latest);
  const name = useCheckedName(namePrefix);
  const [changes, setChanges] = useState<object>({});
  const checked = plantValuesSchema.partial().safeParse(changes);
  const invalid = new Set(checked.error?.issues.map(({ path }) => path[0]));
  const own = { ...unknownValues(), ...plant?.ownValues, family: plant?.family ?? null, ...changes };

  const saving = useMutation({
    async mutationFn(values: Partial<PlantValues>) {
      if (plant) return client.plants.update({ id: plant.id, version: plant.version, ...values });
      const uniqueName = await name.confirm();
      return uniqueName === null ? null : client.plants.create({ uniqueName, ...values });
    },
    async onSuccess(saved) {
      if (!saved) return;
      await queryClient.invalidateQueries({ predicate: ({ queryKey }) => queryKey[0] !== "name-check" });
      onClose();
      navigate(`/catalogue/${saved.id}`);
    },
    async onError(error) {
      if (plant && errorCode(error) === "CONFLICT") setPlant(await client.plants.byId({ id: plant.id }));
    },
  });

  function hintFor(field: PlantField): string | undefined {
    if (field === "family") return t.ofGenus;
    return plant?.inheritedFrom[field] && !(field in plant.ownValues)
      ? t.inherits(formatValue(field, plant[field], locale))
      : undefined;
  }

  const isStale = plant && errorCode(saving.error) === "CONFLICT";
  const actions = (
    <>
      {isStale && <Notice tone="danger">{t.stale}</Notice>}
      {saving.error && !isStale && <ErrorNotice error={saving.error} />}
      <Button onClick={onClose}>{words.cancel}</Button>
      <Button type="submit" variant="primary" disabled={saving.isPending || !checked.success}>
        {words.save}
      </Button>
    </>
  );
  return (
    <Dialog
      wide
      title={plant ? <PlantName plant={plant} /> : t.addPlant}
      onClose={onClose}
      onSubmit={() => checked.data && saving.mutate(checked.data)}
      actions={actions}
    >
      {!plant && <NameField name={name} onLeave={onClose} />}
      {GROUPS.map((group) => (
        <section key={`${group} ${plant?.version}`} className={styles.group}>
          <h3>{groups[group]}</h3>
          {fieldsIn(group).map((field) => (
            <ValueInput
              key={field}
              field={field}
              value={own[field]}
              hint={hintFor(field)}
              isInvalid={invalid.has(field)}
              onChange={(value) => setChanges({ ...changes, [field]: value })}
            />
          ))}
        </section>
      ))}
    </Dialog>
  );
}
