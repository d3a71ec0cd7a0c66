import type { ImportTarget, UndoReport } from "@hortulus/shared";
import type { ReactNode } from "react";
import { common } from "../i18n/common.ts";
import { fieldName } from "../i18n/field-names.ts";
import { useLanguage, useMessages } from "../i18n/language.ts";
import { PlantName } from "../plants/plant-name.tsx";
import { Button } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { historyMessages } from "./history-messages.ts";
import styles from "./imports.module.css";
import { LongList } from "./long-lists.tsx";

interface UndoneDialogProps {
  into: ImportTarget;
  report: UndoReport;
  onClose: () => void;
}

/** What an undo restored and removed, and what it kept and why. */
export function UndoneDialog({ into, report, onClose }: UndoneDialogProps): ReactNode {
  const language = useLanguage();
  const t = useMessages(historyMessages);
  const words = useMessages(common);
  const things = t.things[into];
  return (
    <Dialog title={t.undone} onClose={onClose} actions={<Button onClick={onClose}>{words.close}</Button>}>
      <p>{t.outcome(things(report.restored), things(report.removed))}</p>
      {report.kept.length > 0 && (
        <section className={styles.section}>
          <h3>{t.kept}</h3>
          <LongList items={report.kept}>
            {({ uniqueName, fields, reason }, index) => (
              <li key={index}>
                <strong>
                  <PlantName plant={{ uniqueName }} form="unique" />
                </strong>
                <p className={styles.muted}>
                  {fields.length > 0 && `${fields.map((field) => fieldName(field, language)).join(", ")}: `}
                  {t.reasons[reason]}
                </p>
              </li>
            )}
          </LongList>
        </section>
      )}
    </Dialog>
  );
}
