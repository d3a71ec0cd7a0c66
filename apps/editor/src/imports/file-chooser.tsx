import type { ImportTarget } from "@hortulus/shared";
import { FileSpreadsheet } from "lucide-react";
import type { ReactNode } from "react";
import { useMessages } from "../i18n/language.ts";
import { classNames } from "../ui/class-names.ts";
import styles from "./imports.module.css";
import { messages } from "./messages.ts";

interface FileChooserProps {
  into: ImportTarget;
  files: File[];
  onFiles: (files: File[]) => void;
}

/** The browser's own control would speak the browser's language, and know nothing of dropped files. */
export function FileChooser({ into, files, onFiles }: FileChooserProps): ReactNode {
  const t = useMessages(messages);
  const isEmpty = files.length === 0;
  return (
    <label className={classNames(styles.files, isEmpty && styles.noFiles)}>
      <FileSpreadsheet size={isEmpty ? 32 : 22} strokeWidth={1.5} />
      <span>
        <strong>{isEmpty ? t.chooseFiles : files.map(({ name }) => name).join(", ")}</strong>
        <small>{isEmpty ? t.fileHint[into] : t.dryRun}</small>
      </span>
      {!isEmpty && <u>{t.otherFiles}</u>}
      <input
        type="file"
        multiple
        className="visually-hidden"
        onChange={({ target }) => target.files?.length && onFiles([...target.files])}
      />
    </label>
  );
}
