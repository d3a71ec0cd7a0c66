import type { ImportReport, ImportTarget } from "@hortulus/shared";
import { Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { common } from "../i18n/common.ts";
import { useMessages } from "../i18n/language.ts";
import { Button } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { ErrorNotice } from "../ui/notice.tsx";
import { Counts } from "./counts.tsx";
import { historyMessages } from "./history-messages.ts";
import styles from "./imports.module.css";
import { messages } from "./messages.ts";
import { UndoneDialog } from "./undone-dialog.tsx";
import { useUndo } from "./use-undo.ts";

interface DoneDialogProps {
  into: ImportTarget;
  report: ImportReport;
  onClose: () => void;
}

export function DoneDialog({ into, report, onClose }: DoneDialogProps): ReactNode {
  const t = useMessages(messages);
  const history = useMessages(historyMessages);
  const words = useMessages(common);
  const undoing = useUndo();
  if (undoing.data) return <UndoneDialog into={into} report={undoing.data} onClose={onClose} />;

  const { importId } = report;
  const actions = (
    <>
      {importId !== undefined && (
        <Button icon={Undo2} disabled={undoing.isPending} onClick={() => undoing.mutate(importId)}>
          {history.undo}
        </Button>
      )}
      <Button variant="primary" onClick={onClose}>
        {words.close}
      </Button>
    </>
  );
  return (
    <Dialog
      title={importId === undefined ? t.nothingChanged : t.imported}
      onClose={onClose}
      actions={actions}
    >
      <Counts report={report} />
      {importId !== undefined && <p className={styles.muted}>{history.undoLater}</p>}
      {undoing.error && <ErrorNotice error={undoing.error} />}
    </Dialog>
  );
}
