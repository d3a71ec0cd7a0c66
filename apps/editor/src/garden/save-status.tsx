import { Check, CloudOff, RefreshCw, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { describeError } from "../i18n/errors.ts";
import { useLanguage, useMessages } from "../i18n/language.ts";
import { Button } from "../ui/button.tsx";
import { classNames } from "../ui/class-names.ts";
import { Notice } from "../ui/notice.tsx";
import type { GardenSession } from "./garden-session.ts";
import styles from "./garden.module.css";
import { messages } from "./messages.ts";
import { useSessionState } from "./use-garden.ts";

export function SaveStatus({ session }: { session: GardenSession }): ReactNode {
  const t = useMessages(messages);
  const count = useSessionState(session, ({ pending }) => pending.length);
  const holdUp = useSessionState(session, (state) => state.holdUp?.kind);
  const working = count > 0 ? ([RefreshCw, t.saving] as const) : ([Check, t.saved] as const);
  const held =
    holdUp === "away" ? ([CloudOff, t.away(count)] as const) : ([TriangleAlert, t.unsaved] as const);
  const [Icon, text] = holdUp ? held : working;
  return (
    <span role="status" className={classNames(styles.status, holdUp && styles.held)}>
      <Icon size={15} />
      <span>{text}</span>
    </span>
  );
}

/** What the gardener has to settle before saving can go on. */
export function SaveNotice({ session }: { session: GardenSession }): ReactNode {
  const t = useMessages(messages);
  const language = useLanguage();
  const holdUp = useSessionState(session, (state) => state.holdUp);
  const isKept = useSessionState(session, (state) => state.isKept);
  if (!holdUp) return null;
  if (holdUp.kind === "away") return !isKept && <Notice tone="danger">{t.notKept}</Notice>;

  const isClash = holdUp.kind === "clash";
  const { summary, detail } = describeError(holdUp.error, language);
  return (
    <Notice tone="danger">
      <strong>{isClash ? t.clash : t.refused}</strong>
      {!isClash && <p>{detail ?? summary}</p>}
      <div className={styles.choices}>
        {isClash && <Button onClick={() => void session.keepMine()}>{t.keepMine}</Button>}
        <Button onClick={() => void session.discardHeldChange()}>{isClash ? t.takeTheirs : t.discard}</Button>
      </div>
    </Notice>
  );
}
