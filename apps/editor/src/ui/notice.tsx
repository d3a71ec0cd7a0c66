import type { Language } from "@hortulus/shared";
import { CircleAlert, CircleCheck, Info, Sprout, TriangleAlert } from "lucide-react";
import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { common } from "../i18n/common.ts";
import { describeError } from "../i18n/errors.ts";
import { useLanguage, useMessages } from "../i18n/language.ts";
import { useConnection } from "../server/connection.ts";
import { isOutage } from "../server/failures.ts";
import { Button } from "./button.tsx";
import { classNames } from "./class-names.ts";
import styles from "./notice.module.css";

const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, danger: CircleAlert };

interface NoticeProps {
  /** `danger` is announced at once by screen readers. */
  tone?: keyof typeof ICONS;
  action?: ReactNode;
  className?: string;
  children: ReactNode;
}

export function Notice({ tone = "info", action, className, children }: NoticeProps): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div
      role={tone === "danger" ? "alert" : "note"}
      className={classNames(styles.notice, styles[tone], className)}
    >
      <Icon size={18} />
      <div className={styles.text}>{children}</div>
      {action}
    </div>
  );
}

interface ErrorNoticeProps {
  error: unknown;
  /** Of the server's reason. English unless the call named another. */
  detailLanguage?: Language;
  onRetry?: () => unknown;
  className?: string;
}

/** A failed call, in the gardener's language. */
export function ErrorNotice({
  error,
  detailLanguage = "en",
  onRetry,
  className,
}: ErrorNoticeProps): ReactNode {
  const t = useMessages(common);
  const { summary, detail } = describeError(error, useLanguage());
  const isAway = useConnection((state) => Boolean(state.error));
  // A read is repeated by itself. A write is not, and must not look as if it had been done.
  if (!onRetry && !isAway && isOutage(error)) return <Notice className={className}>{t.serverIsBack}</Notice>;
  const retry = onRetry && <Button onClick={() => onRetry()}>{t.retry}</Button>;
  return (
    <Notice tone="danger" action={retry} className={className}>
      <strong>{summary}</strong>
      {detail && <p lang={detailLanguage}>{detail}</p>}
    </Notice>
  );
}

interface EmptyStateProps {
  icon: LucideIcon;
  title: string;
  hint?: string;
  children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, hint, children }: EmptyStateProps): ReactNode {
  return (
    <div className={styles.empty}>
      <Icon size={56} strokeWidth={1.5} />
      <strong>{title}</strong>
      {hint && <p>{hint}</p>}
      {children}
    </div>
  );
}

/** Appears only after a moment, so that a quick answer does not flicker. */
export function Loading(): ReactNode {
  return (
    <div role="status" className={styles.loading}>
      <Sprout size={18} />
      {useMessages(common).loading}
    </div>
  );
}
