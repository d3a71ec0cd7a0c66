import type { Plant, PlantSummary } from "@hortulus/shared";
import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import type { ReactNode } from "react";
import { navigate } from "../browser/router.tsx";
import { useMessages } from "../i18n/language.ts";
import { PickerDialog } from "../picker/picker-dialog.tsx";
import { PlantName } from "../plants/plant-name.tsx";
import { client, queryClient } from "../server/client.ts";
import { ConfirmDialog } from "../ui/confirm-dialog.tsx";
import { Notice } from "../ui/notice.tsx";
import styles from "./catalogue.module.css";
import { messages } from "./messages.ts";

interface MergeProps {
  plant: Plant;
  onClose: () => void;
}

function ConfirmMerge({ plant, into, onClose }: MergeProps & { into: PlantSummary }): ReactNode {
  const t = useMessages(messages);
  const merging = useMutation({
    mutationFn: () => client.plants.merge({ id: plant.id, intoId: into.id }),
    onSuccess({ id }) {
      navigate(`/catalogue/${id}`, { replace: true });
      void queryClient.invalidateQueries();
    },
  });
  return (
    <ConfirmDialog title={t.confirmMerge} verb={t.merge} mutation={merging} onClose={onClose}>
      <dl className={styles.merge}>
        <dt>{t.goes}</dt>
        <dd>
          <PlantName plant={plant} />
        </dd>
        <dt>{t.stays}</dt>
        <dd>
          <PlantName plant={into} />
        </dd>
      </dl>
      <p>{t.mergeMoves}</p>
      <Notice tone="warning">{t.noWayBack}</Notice>
    </ConfirmDialog>
  );
}

/** Asks for the plant that stays, and then whether to merge this one into it. */
export function MergeDialog({ plant, onClose }: MergeProps): ReactNode {
  const t = useMessages(messages);
  const [into, setInto] = useState<PlantSummary | null>(null);
  if (into) return <ConfirmMerge plant={plant} into={into} onClose={onClose} />;
  return (
    <PickerDialog
      title={t.mergeInto(plant.uniqueName)}
      ranks={plant.isConcretePlant ? undefined : [plant.rank]}
      exceptId={plant.id}
      onPick={setInto}
      onClose={onClose}
    />
  );
}
