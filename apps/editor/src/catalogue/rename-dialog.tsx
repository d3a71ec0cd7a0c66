import type { Plant } from "@hortulus/shared";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { common } from "../i18n/common.ts";
import { useMessages } from "../i18n/language.ts";
import { client, queryClient } from "../server/client.ts";
import { Button } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { ErrorNotice } from "../ui/notice.tsx";
import { messages } from "./messages.ts";
import { NameField } from "./name-field.tsx";
import { useCheckedName } from "./use-checked-name.ts";

export function RenameDialog({ plant, onClose }: { plant: Plant; onClose: () => void }): ReactNode {
  const t = useMessages(messages);
  const words = useMessages(common);
  const name = useCheckedName(plant.uniqueName, plant);
  const renaming = useMutation({
    async mutationFn() {
      const uniqueName = await name.confirm();
      return uniqueName === null
        ? null
        : client.plants.rename({ id: plant.id, version: plant.version, uniqueName });
    },
    onSuccess: (renamed) => renamed && onClose(),
    // After a conflict this brings the new version, and the same name can be saved again.
    onSettled: () => void queryClient.invalidateQueries(),
  });
  const actions = (
    <>
      <Button onClick={onClose}>{words.cancel}</Button>
      <Button type="submit" variant="primary" disabled={renaming.isPending || name.text === plant.uniqueName}>
        {t.rename}
      </Button>
    </>
  );
  return (
    <Dialog title={t.rename} onClose={onClose} onSubmit={() => renaming.mutate()} actions={actions}>
      <p>{t.renameKeeps}</p>
      <NameField name={name} onLeave={onClose} />
      {renaming.error && <ErrorNotice error={renaming.error} />}
    </Dialog>
  );
}
