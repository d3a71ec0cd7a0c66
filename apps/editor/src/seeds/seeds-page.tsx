import { MAX_QUERY_LENGTH } from "@hortulus/shared";
import type { Seed } from "@hortulus/shared";
import { useMutation } from "@tanstack/react-query";
import { Archive, ArchiveRestore, Bean, Download, Pencil, Plus } from "lucide-react";
import { useState } from "react";
import type { ReactNode } from "react";
import { common } from "../i18n/common.ts";
import { useMessages } from "../i18n/language.ts";
import { useLocale } from "../i18n/locale.ts";
import { HistoryButton } from "../imports/history-button.tsx";
import { ImportButton } from "../imports/import-button.tsx";
import { PlantName } from "../plants/plant-name.tsx";
import { formatSeedValue } from "../plants/seed-fields.ts";
import { client } from "../server/client.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { Chip } from "../ui/chip.tsx";
import { download } from "../ui/download.ts";
import { Input } from "../ui/field.tsx";
import { EmptyState, ErrorNotice, Loading } from "../ui/notice.tsx";
import { SheetPage } from "../ui/sheet-page.tsx";
import { messages } from "./messages.ts";
import { SeedDialog } from "./seed-dialog.tsx";
import styles from "./seeds.module.css";
import { forgetSeeds, useSeeds } from "./use-seeds.ts";

function Packet({
  seed,
  onEdit,
  onArchive,
}: {
  seed: Seed;
  onEdit: () => void;
  onArchive: () => void;
}): ReactNode {
  const locale = useLocale();
  const t = useMessages(messages);
  const words = useMessages(common);
  const facts = [formatSeedValue("amount", seed, locale), seed.harvestYear, seed.origin];
  return (
    <li>
      <div>
        <strong>
          <PlantName plant={seed.plant} additionalName={seed.additionalName} />
        </strong>
        <p>{facts.filter(Boolean).join(" · ")}</p>
        {seed.notes && <p>{seed.notes}</p>}
      </div>
      <IconButton icon={Pencil} label={words.edit} onClick={onEdit} />
      <IconButton
        icon={seed.isArchived ? ArchiveRestore : Archive}
        label={seed.isArchived ? t.restore : t.archive}
        onClick={onArchive}
      />
    </li>
  );
}

export function SeedsPage(): ReactNode {
  const t = useMessages(messages);
  const [query, setQuery] = useState("");
  const [isArchived, setIsArchived] = useState(false);
  const [editing, setEditing] = useState<Seed | "new" | null>(null);
  const { data: seeds, error, refetch } = useSeeds({ query, isArchived });
  const archiving = useMutation({
    mutationFn: ({ id, version, isArchived: was }: Seed) =>
      client.seeds.update({ id, version, isArchived: !was }),
    onSettled: forgetSeeds,
  });
  const latest = (seed: Seed): Seed => seeds?.find(({ id }) => id === seed.id) ?? seed;
  const exporting = useMutation({
    mutationFn: async () =>
      download("hortulus-seeds.csv", new Blob([await client.seeds.export()], { type: "text/csv" })),
  });
  const actions = (
    <>
      <Button variant="primary" icon={Plus} onClick={() => setEditing("new")}>
        {t.add}
      </Button>
      <ImportButton into="seeds" />
      <Button icon={Download} disabled={exporting.isPending} onClick={() => exporting.mutate()}>
        {t.export}
      </Button>
      <HistoryButton into="seeds" />
    </>
  );

  return (
    <SheetPage title={t.box} actions={actions}>
      <div className={styles.search}>
        <Input
          type="search"
          aria-label={t.search}
          placeholder={t.search}
          maxLength={MAX_QUERY_LENGTH}
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
        <Chip icon={Archive} pressed={isArchived} onClick={() => setIsArchived(!isArchived)}>
          {t.archived}
        </Chip>
      </div>
      {error && <ErrorNotice error={error} onRetry={refetch} />}
      {archiving.error && <ErrorNotice error={archiving.error} />}
      {exporting.error && <ErrorNotice error={exporting.error} />}
      {!seeds && !error && <Loading />}
      {seeds?.length === 0 &&
        (query || isArchived ? (
          <EmptyState icon={Bean} title={t.nothingFound} />
        ) : (
          <EmptyState icon={Bean} title={t.empty} hint={t.emptyHint} />
        ))}
      <ul className={styles.packets}>
        {seeds?.map((seed) => (
          <Packet
            key={seed.id}
            seed={seed}
            onEdit={() => setEditing(seed)}
            onArchive={() => archiving.mutate(seed)}
          />
        ))}
      </ul>
      {editing && (
        <SeedDialog seed={editing === "new" ? undefined : latest(editing)} onClose={() => setEditing(null)} />
      )}
    </SheetPage>
  );
}
