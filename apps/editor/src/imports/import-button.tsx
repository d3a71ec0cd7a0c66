import type { ImportTarget } from "@hortulus/shared";
import { Upload } from "lucide-react";
import { useCallback, useState } from "react";
import type { ReactNode } from "react";
import { useMessages } from "../i18n/language.ts";
import { Button } from "../ui/button.tsx";
import { ImportDialog } from "./import-dialog.tsx";
import { messages } from "./messages.ts";
import { useDroppedFiles } from "./use-dropped-files.ts";

/** Opens the import, as a file dropped on the page does while this is shown. */
export function ImportButton({ into }: { into: ImportTarget }): ReactNode {
  const t = useMessages(messages);
  // Corrections belong to their files, so other files get a new dialog.
  const [opened, setOpened] = useState<{ files: File[]; turn: number } | null>(null);
  const open = useCallback(
    (files: File[]) => setOpened((last) => ({ files, turn: (last?.turn ?? 0) + 1 })),
    [],
  );
  useDroppedFiles(open);
  return (
    <>
      <Button icon={Upload} onClick={() => open([])}>
        {t.import}
      </Button>
      {opened && (
        <ImportDialog
          key={opened.turn}
          into={into}
          files={opened.files}
          onFiles={open}
          onClose={() => setOpened(null)}
        />
      )}
    </>
  );
}
