import type { ImportProgress, ImportTarget } from "@hortulus/shared";
import { useMutation } from "@tanstack/react-query";
import { useMemo, useState } from "react";
import type { ReactNode } from "react";
import { common } from "../i18n/common.ts";
import { useLanguage, useMessages } from "../i18n/language.ts";
import { client } from "../server/client.ts";
import { isPassing } from "../server/failures.ts";
import { Button } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { ErrorNotice } from "../ui/notice.tsx";
import { asOptions, NO_CORRECTIONS } from "./corrections.ts";
import { DoneDialog } from "./done-dialog.tsx";
import { FileChooser } from "./file-chooser.tsx";
import styles from "./imports.module.css";
import { messages } from "./messages.ts";
import { Review } from "./review.tsx";
import { forgetStored, useDryRun } from "./use-dry-run.ts";

interface ImportDialogProps {
  into: ImportTarget;
  /** Fixed for the life of the dialog. */
  files: File[];
  onFiles: (files: File[]) => void;
  onClose: () => void;
}

/** Shows the dry run of the files as a review, and imports the reading that is confirmed. */
export function ImportDialog({ into, files, onFiles, onClose }: ImportDialogProps): ReactNode {
  const language = useLanguage();
  const t = useMessages(messages);
  const words = useMessages(common);
  const [corrections, setCorrections] = useState(NO_CORRECTIONS);
  const input = useMemo(
    () => ({ files, into, language, ...asOptions(corrections) }),
    [files, into, language, corrections],
  );
  const [progress, onProgress] = useState<ImportProgress>({ step: "reading", fraction: 0 });
  const { report, ...dryRun } = useDryRun(input, onProgress);
  const importing = useMutation({
    mutationFn: () => client.catalogue.import(input, { onProgress }),
    onSuccess: forgetStored,
  });
  if (importing.data) return <DoneDialog into={into} report={importing.data} onClose={onClose} />;

  const error = dryRun.error ?? importing.error;
  const actions = (
    <>
      {error && (
        <ErrorNotice
          error={error}
          detailLanguage={language}
          onRetry={isPassing(dryRun.error) ? dryRun.retry : undefined}
          className={styles.failure}
        />
      )}
      {(dryRun.isReading || importing.isPending) && (
        <label className={styles.progress}>
          <span>{t.steps[progress.step]}</span>
          <progress value={progress.fraction} />
        </label>
      )}
      <Button onClick={onClose}>{importing.isPending ? words.close : words.cancel}</Button>
      <Button
        variant="primary"
        disabled={!dryRun.isCurrent || importing.isPending}
        // The second click of a double click comes before the button is disabled.
        onClick={({ detail }) => detail < 2 && importing.mutate()}
      >
        {t.confirm}
      </Button>
    </>
  );
  return (
    <Dialog title={t.title[into]} className={report && styles.roomy} onClose={onClose} actions={actions}>
      <FileChooser into={into} files={files} onFiles={onFiles} />
      {report && (
        <fieldset disabled={importing.isPending} aria-busy={dryRun.isReading} className={styles.review}>
          <Review into={into} report={report} corrections={corrections} onChange={setCorrections} />
        </fieldset>
      )}
    </Dialog>
  );
}
