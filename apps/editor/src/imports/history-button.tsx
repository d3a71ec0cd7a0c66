import { KEPT_IMPORTS } from "@hortulus/shared";
import type { ImportTarget, PastImport } from "@hortulus/shared";
import { useQuery } from "@tanstack/react-query";
import { History, Undo2 } from "lucide-react";
import { useState } from "react";
import type { ReactNode } from "react";
import { formatNumber } from "../i18n/format.ts";
import { useLanguage, useMessages } from "../i18n/language.ts";
import { client } from "../server/client.ts";
import { Button } from "../ui/button.tsx";
import { ConfirmDialog } from "../ui/confirm-dialog.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { EmptyState, ErrorNotice, Loading } from "../ui/notice.tsx";
import { historyMessages } from "./history-messages.ts";
import styles from "./imports.module.css";
import { messages } from "./messages.ts";
import { UndoneDialog } from "./undone-dialog.tsx";
import { useUndo } from "./use-undo.ts";

function UndoDialog({ past, onClose }: { past: PastImport; onClose: () => void }): ReactNode {
  const t = useMessages(historyMessages);
  const undoing = useUndo();
  if (undoing.data) return <UndoneDialog into={past.into} report={undoing.data} onClose={onClose} />;
  return (
    <ConfirmDialog
      title={past.files.join(", ")}
      verb={t.undo}
      mutation={{ ...undoing, mutate: () => undoing.mutate(past.id) }}
      onClose={onClose}
    >
      <p>{t.confirmUndo[past.into]}</p>
    </ConfirmDialog>
  );
}

function Entry({ past, onUndo }: { past: PastImport; onUndo: () => void }): ReactNode {
  const language = useLanguage();
  const t = useMessages(historyMessages);
  const { counts } = useMessages(messages);
  const time = (iso: string): string =>
    new Date(iso).toLocaleString(language, { dateStyle: "medium", timeStyle: "short" });
  const outcomes = (["created", "updated"] as const).map(
    (outcome) => `${formatNumber(past[outcome], language)} ${counts[outcome]}`,
  );
  return (
    <li className={styles.past}>
      <div>
        <strong>{past.files.join(", ")}</strong>
        <p>
          {time(past.createdAt)} · {outcomes.join(", ")}
        </p>
        {past.undoneAt && <p>{t.undoneAt(time(past.undoneAt))}</p>}
      </div>
      {!past.undoneAt && (
        <Button icon={Undo2} onClick={onUndo}>
          {t.undo}
        </Button>
      )}
    </li>
  );
}

function HistoryDialog({ into, onClose }: { into: ImportTarget; onClose: () => void }): ReactNode {
  const t = useMessages(historyMessages);
  const [asked, setAsked] = useState<PastImport | null>(null);
  const { data, error, refetch } = useQuery({
    queryKey: ["imports"],
    queryFn: () => client.imports.list(),
    staleTime: 0,
  });
  // In place of the list, which then opens anew: the button that had the focus is gone after an undo.
  if (asked) return <UndoDialog past={asked} onClose={() => setAsked(null)} />;
  const imports = data?.filter((past) => past.into === into);
  return (
    <Dialog title={t.history} onClose={onClose}>
      <p className={styles.muted}>{t.howMuch(KEPT_IMPORTS)}</p>
      {error && <ErrorNotice error={error} onRetry={refetch} />}
      {!imports && !error && <Loading />}
      {imports?.length === 0 ? (
        <EmptyState icon={History} title={t.none} />
      ) : (
        <ul className={styles.list}>
          {imports?.map((past) => (
            <Entry key={past.id} past={past} onUndo={() => setAsked(past)} />
          ))}
        </ul>
      )}
    </Dialog>
  );
}

export function HistoryButton({ into }: { into: ImportTarget }): ReactNode {
  const t = useMessages(historyMessages);
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <Button variant="quiet" icon={History} onClick={() => setIsOpen(true)}>
        {t.history}
      </Button>
      {isOpen && <HistoryDialog into={into} onClose={() => setIsOpen(false)} />}
    </>
  );
}
