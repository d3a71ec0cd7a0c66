import type { Plant } from "@hortulus/shared";
import { useMutation } from "@tanstack/react-query";
import { Ellipsis, Pencil, Plus } from "lucide-react";
import { useState } from "react";
import type { ReactNode } from "react";
import { Link, navigate } from "../browser/router.tsx";
import { common } from "../i18n/common.ts";
import { translateValue } from "../i18n/enum-values.ts";
import { useLanguage, useMessages } from "../i18n/language.ts";
import { PlantFacts, usePlant } from "../plants/plant-details.tsx";
import { PlantName } from "../plants/plant-name.tsx";
import { client, queryClient } from "../server/client.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { ConfirmDialog } from "../ui/confirm-dialog.tsx";
import { Menu } from "../ui/menu.tsx";
import { ErrorNotice, Loading } from "../ui/notice.tsx";
import styles from "./catalogue.module.css";
import { MergeDialog } from "./merge-dialog.tsx";
import { messages } from "./messages.ts";
import { PlantDialog } from "./plant-dialog.tsx";
import { PlantList } from "./plant-list.tsx";
import { RenameDialog } from "./rename-dialog.tsx";

function DeleteDialog({ plant, onClose }: { plant: Plant; onClose: () => void }): ReactNode {
  const t = useMessages(messages);
  const words = useMessages(common);
  const deleting = useMutation({
    mutationFn: () => client.plants.delete({ id: plant.id, version: plant.version }),
    onSuccess: () =>
      navigate(plant.parentId === null ? "/catalogue" : `/catalogue/${plant.parentId}`, { replace: true }),
    onSettled: () => void queryClient.invalidateQueries(),
  });
  return (
    <ConfirmDialog
      title={<PlantName plant={plant} />}
      verb={words.delete}
      mutation={deleting}
      onClose={onClose}
    >
      <p>{t.confirmDelete}</p>
    </ConfirmDialog>
  );
}

export function PlantView({ id, mayEdit }: { id: number; mayEdit: boolean }): ReactNode {
  const language = useLanguage();
  const t = useMessages(messages);
  const words = useMessages(common);
  const [dialog, setDialog] = useState<"edit" | "add" | "rename" | "merge" | "delete" | null>(null);
  const close = (): void => setDialog(null);
  const { data: plant, error, refetch } = usePlant(id);
  if (!plant) return error ? <ErrorNotice error={error} onRetry={refetch} /> : <Loading />;

  return (
    <>
      <nav aria-label={t.ancestors} className={styles.trail}>
        <Link to="/catalogue">{t.families}</Link>
        {plant.ancestors.toReversed().map((ancestor) => (
          <Link key={ancestor.id} to={`/catalogue/${ancestor.id}`}>
            <PlantName plant={ancestor} form="unique" />
          </Link>
        ))}
      </nav>
      <article className={styles.plant}>
        <header>
          <div>
            <h2>
              <PlantName plant={plant} />
            </h2>
            <p>{translateValue(plant.rank, language)}</p>
          </div>
          {mayEdit && (
            <>
              <Button icon={Pencil} onClick={() => setDialog("edit")}>
                {words.edit}
              </Button>
              {plant.rank !== "cultivar" && plant.rank !== "family" && (
                <Button icon={Plus} onClick={() => setDialog("add")}>
                  {t.addCultivar}
                </Button>
              )}
              <Menu
                label={t.more}
                items={[
                  { label: t.rename, onSelect: () => setDialog("rename") },
                  { label: t.mergeItem, onSelect: () => setDialog("merge") },
                  { label: words.delete, onSelect: () => setDialog("delete") },
                ]}
                trigger={(props) => (
                  <IconButton variant="secondary" icon={Ellipsis} label={t.more} {...props} />
                )}
              />
            </>
          )}
        </header>
        <PlantFacts plant={plant} withSources />
      </article>
      <PlantList
        title={t.below}
        listKey={["children", id]}
        fetchPage={(request) => client.plants.children({ id, ...request })}
      />
      {dialog === "edit" && <PlantDialog plant={plant} onClose={close} />}
      {dialog === "add" && <PlantDialog namePrefix={`${plant.uniqueName} '`} onClose={close} />}
      {dialog === "rename" && <RenameDialog plant={plant} onClose={close} />}
      {dialog === "merge" && <MergeDialog plant={plant} onClose={close} />}
      {dialog === "delete" && <DeleteDialog plant={plant} onClose={close} />}
    </>
  );
}
