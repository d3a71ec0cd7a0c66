import { X } from "lucide-react";
import { useId, useLayoutEffect, useRef } from "react";
import type { ReactNode } from "react";
import { createPortal } from "react-dom";
import { common } from "../i18n/common.ts";
import { useMessages } from "../i18n/language.ts";
import { IconButton } from "./button.tsx";
import { classNames } from "./class-names.ts";
import styles from "./dialog.module.css";

interface DialogProps {
  title: ReactNode;
  /** Escape or the close button. */
  onClose: () => void;
  /** Makes the dialog a form, which Enter or a `type="submit"` button sends. */
  onSubmit?: () => void;
  /** Buttons, which stay in view while the rest scrolls. */
  actions?: ReactNode;
  wide?: boolean;
  className?: string;
  children: ReactNode;
}

/** Modal, and open for as long as it is rendered. The focus starts in its first field. */
export function Dialog({
  title,
  onClose,
  onSubmit,
  actions,
  wide,
  className,
  children,
}: DialogProps): ReactNode {
  const t = useMessages(common);
  const titleId = useId();
  const ref = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>("input, select, textarea")?.focus();
    // Closing gives the focus back to where it was.
    return () => dialog?.close();
  }, []);

  // In the body, so that one opened from an alert takes neither its colour nor its urgency.
  return createPortal(
    <dialog
      ref={ref}
      aria-labelledby={titleId}
      className={classNames(styles.dialog, wide && styles.wide, className)}
      onCancel={(event) => {
        // A file input's cancel bubbles up to here.
        if (event.target !== event.currentTarget) return;
        event.preventDefault();
        onClose();
      }}
      // The page's shortcuts must not act behind the dialog.
      onKeyDown={(event) => event.stopPropagation()}
    >
      <form
        onSubmit={(event) => {
          event.preventDefault();
          event.stopPropagation();
          onSubmit?.();
        }}
      >
        <div className={styles.heading}>
          <h2 id={titleId}>{title}</h2>
          <IconButton icon={X} label={t.close} onClick={onClose} />
        </div>
        <div className={styles.body}>{children}</div>
        {actions && <div className={styles.actions}>{actions}</div>}
      </form>
    </dialog>,
    document.body,
  );
}
