import { createElement, useEffect, useRef } from "react";
import type { ComponentType, ReactNode } from "react";
import { DeletedGardensDialog } from "../../garden/deleted-gardens.tsx";
import { goToGarden } from "../../garden/garden-list.ts";
import { ImportDialog } from "../../garden/import-dialog.tsx";
import { focusMap, openDialog } from "../actions.ts";
import { PictureDialog, ScaleDialog } from "../background/picture-dialogs.tsx";
import { useMapEditor, useView } from "../map-editor.ts";
import type { DialogName } from "../map-editor.ts";
import { PrintDialog } from "../print/print-dialog.tsx";
import {
  CopyGardenDialog,
  DeleteGardenDialog,
  ExampleDialog,
  GardenSettingsDialog,
  NewGardenDialog,
} from "./garden-dialogs.tsx";
import type { DialogProps } from "./garden-dialogs.tsx";
import { KeysDialog } from "./keys-dialog.tsx";
import { RepeatDialog } from "./repeat-dialog.tsx";

const DIALOGS: Record<DialogName, ComponentType<DialogProps>> = {
  new: NewGardenDialog,
  example: ExampleDialog,
  settings: GardenSettingsDialog,
  copy: CopyGardenDialog,
  import: (props) => <ImportDialog {...props} onImported={(id) => goToGarden({ id })} />,
  delete: DeleteGardenDialog,
  deleted: DeletedGardensDialog,
  print: PrintDialog,
  picture: PictureDialog,
  scale: ScaleDialog,
  repeat: RepeatDialog,
  keys: KeysDialog,
};

/** The one that is open. */
export function MapDialogs(): ReactNode {
  const editor = useMapEditor();
  const name = useView((view) => view.dialog);
  const last = useRef(name);
  // The picture's scale is set next, perhaps by keyboard.
  useEffect(() => {
    if (last.current === "picture" && name === null) focusMap(editor);
    last.current = name;
  }, [editor, name]);
  return name && createElement(DIALOGS[name], { onClose: () => openDialog(editor, null) });
}
