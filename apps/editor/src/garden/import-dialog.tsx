import type { GardenFile } from "@hortulus/shared";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useMessages } from "../i18n/language.ts";
import { PlantName } from "../plants/plant-name.tsx";
import { client } from "../server/client.ts";
import { errorCode } from "../server/failures.ts";
import { Button } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Field, Input } from "../ui/field.tsx";
import { ErrorNotice, Notice } from "../ui/notice.tsx";
import { messages } from "./messages.ts";
import { readGardenFile } from "./read-garden-file.ts";

interface Checked {
  garden: GardenFile;
  missing: GardenFile["plants"];
}

async function check(file: File): Promise<Checked | { refusal: string }> {
  const read = readGardenFile(new Uint8Array(await file.arrayBuffer()));
  if ("refusal" in read) return read;
  const { garden } = read;
  const lookUps = garden.plants.map(async (plant) => {
    try {
      await client.plants.byName({ name: plant.uniqueName });
      return [];
    } catch (error) {
      if (errorCode(error) !== "NOT_FOUND") throw error;
      return [plant];
    }
  });
  return { garden, missing: (await Promise.all(lookUps)).flat() };
}

export function ImportDialog({
  onImported,
  onClose,
}: {
  onImported: (id: number) => void;
  onClose: () => void;
}): ReactNode {
  const t = useMessages(messages);
  const importing = useMutation({
    async mutationFn({ garden, missing }: Checked) {
      for (const plant of missing) {
        // A cultivar that came first has brought its parent along.
        await client.plants
          .create(plant)
          .catch((error: unknown) => (errorCode(error) === "CONFLICT" ? null : Promise.reject(error)));
      }
      return client.gardens.import(garden);
    },
    onSuccess: ({ id }) => onImported(id),
  });
  const checking = useMutation({
    mutationFn: check,
    onSuccess: (checked) => "missing" in checked && checked.missing.length === 0 && importing.mutate(checked),
  });
  const checked = checking.data;
  const error = checking.error ?? importing.error;
  const confirm = checked && "missing" in checked && checked.missing.length > 0 && (
    <Button variant="primary" disabled={importing.isPending} onClick={() => importing.mutate(checked)}>
      {t.addAndImport}
    </Button>
  );

  return (
    <Dialog title={t.importJson} onClose={onClose} actions={confirm}>
      <Field label={t.file}>
        <Input
          type="file"
          accept=".json,application/json"
          onChange={({ target }) => target.files?.[0] && checking.mutate(target.files[0])}
        />
      </Field>
      {checked && "refusal" in checked && (
        <Notice tone="danger">
          {t.notAGarden} <span lang="en">{checked.refusal}</span>
        </Notice>
      )}
      {confirm && (
        <Notice tone="warning">
          {t.missingPlants}
          <ul>
            {checked.missing.map((plant) => (
              <li key={plant.uniqueName}>
                <PlantName plant={plant} />
              </li>
            ))}
          </ul>
        </Notice>
      )}
      {error && <ErrorNotice error={error} />}
    </Dialog>
  );
}
