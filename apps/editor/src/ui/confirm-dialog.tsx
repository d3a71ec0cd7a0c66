import type { ReactNode } from "react";
import { common } from "../i18n/common.ts";
import { useMessages } from "../i18n/language.ts";
import { Button } from "./button.tsx";
import { Dialog } from "./dialog.tsx";
import { ErrorNotice } from "./notice.tsx";

interface ConfirmDialogProps {
  title: ReactNode;
  /** On the button that does it. */
  verb: string;
  mutation: { mutate: () => void; isPending: boolean; error: unknown };
  onClose: () => void;
  children: ReactNode;
}

/** Asks before something is deleted. The focus does not start on the button that does it. */
export function ConfirmDialog({ title, verb, mutation, onClose, children }: ConfirmDialogProps): ReactNode {
  const words = useMessages(common);
  const actions = (
    <>
      <Button onClick={onClose}>{words.cancel}</Button>
      <Button variant="danger" disabled={mutation.isPending} onClick={() => mutation.mutate()}>
        {verb}
      </Button>
    </>
  );
  return (
    <Dialog title={title} onClose={onClose} actions={actions}>
      {children}
      {mutation.error !== null && <ErrorNotice error={mutation.error} />}
    </Dialog>
  );
}
