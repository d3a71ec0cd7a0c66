import type { ImportReport } from "@hortulus/shared";
import type { ReactNode } from "react";
import { formatNumber } from "../i18n/format.ts";
import { useLanguage, useMessages } from "../i18n/language.ts";
import styles from "./imports.module.css";
import { messages } from "./messages.ts";

const OUTCOMES = ["created", "updated", "unchanged", "skipped"] as const;

export function Counts({ report, children }: { report: ImportReport; children?: ReactNode }): ReactNode {
  const language = useLanguage();
  const t = useMessages(messages);
  return (
    <p role="status" className={styles.counts}>
      <span>
        <strong>{formatNumber(report.read, language)}</strong> {t.rowsWord(report.read)}
      </span>
      {OUTCOMES.map((outcome) => (
        <span key={outcome} className={report[outcome] === 0 ? styles.muted : undefined}>
          <strong>{formatNumber(report[outcome], language)}</strong> {t.counts[outcome]}
        </span>
      ))}
      {children}
    </p>
  );
}
