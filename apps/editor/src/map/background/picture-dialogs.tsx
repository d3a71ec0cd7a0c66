import { boxAround, clamp, distanceBetween, resizedFrame, rounded, roundedExtent } from "@hortulus/garden";
import { MAX_GARDEN_CM } from "@hortulus/shared";
import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import type { ReactNode } from "react";
import { defineMessages } from "../../i18n/define-messages.ts";
import { useMessages } from "../../i18n/language.ts";
import { client } from "../../server/client.ts";
import { Dialog } from "../../ui/dialog.tsx";
import { Field, Input } from "../../ui/field.tsx";
import { FormDialog } from "../../ui/form-dialog.tsx";
import { ErrorNotice, Loading, Notice } from "../../ui/notice.tsx";
import { NumberField } from "../../ui/number-field.tsx";
import { changeSettings, chooseTool, fitToView } from "../actions.ts";
import { backgroundFrame } from "../features.ts";
import { SELECT, useMapEditor, useView } from "../map-editor.ts";
import { select } from "../selection.ts";
import { preparePicture } from "./picture-file.ts";

const messages = defineMessages({
  en: {
    title: "Background picture",
    file: "An aerial photo or a sketch",
    fileHint: "JPEG, PNG or WebP, seen from straight above. Only you can see it. Next you set its scale.",
    noPicture: "This file is no picture that the browser can read. Save it as JPEG or PNG first.",
    scale: "Set the scale",
    distance: "Real distance",
    distanceHint: "Between the two points that you marked.",
    apply: "Scale the picture",
  },
  de: {
    title: "Hintergrundbild",
    file: "Ein Luftbild oder eine Skizze",
    fileHint:
      "JPEG, PNG oder WebP, senkrecht von oben. Nur du kannst es sehen. Danach legst du den Maßstab fest.",
    noPicture:
      "Diese Datei ist kein Bild, das der Browser lesen kann. Speichere sie zuerst als JPEG oder PNG.",
    scale: "Maßstab festlegen",
    distance: "Wirklicher Abstand",
    distanceHint: "Zwischen den beiden markierten Punkten.",
    apply: "Bild skalieren",
  },
});

const START_OPACITY = 0.7;

export function PictureDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useMessages(messages);
  const editor = useMapEditor();
  const adding = useMutation({
    async mutationFn(file: File) {
      const data = await preparePicture(file);
      return data === null ? null : client.gardens.addPicture({ id: editor.session.id, data });
    },
    onSuccess(added) {
      if (!added) return;
      const plot = boxAround(editor.view.getState().scene.plot);
      const scale = Math.min((plot.right - plot.left) / added.width, (plot.bottom - plot.top) / added.height);
      const [width, length] = [roundedExtent(added.width * scale), roundedExtent(added.height * scale)];
      const centre = rounded({ x: plot.left + width / 2, y: plot.top + length / 2 });
      changeSettings(editor, {
        background: {
          pictureId: added.pictureId,
          ...centre,
          width,
          length,
          opacity: START_OPACITY,
          isLocked: true,
        },
      });
      select(editor, []);
      chooseTool(editor, { name: "calibrate" });
      fitToView(editor);
      onClose();
    },
  });
  return (
    <Dialog title={t.title} onClose={onClose}>
      <Field label={t.file} hint={t.fileHint}>
        <Input
          type="file"
          accept="image/*"
          onChange={({ target }) => target.files?.[0] && adding.mutate(target.files[0])}
        />
      </Field>
      {adding.isPending && <Loading />}
      {adding.data === null && <Notice tone="danger">{t.noPicture}</Notice>}
      {adding.error && <ErrorNotice error={adding.error} />}
    </Dialog>
  );
}

/** After two points were marked. The picture's top left corner stays. */
export function ScaleDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useMessages(messages);
  const editor = useMapEditor();
  const background = useView(({ scene }) => scene.garden.background);
  const [from, to] = useView((view) => view.points);
  const [distance, setDistance] = useState<number | null>(null);
  if (!background || !from || !to) return null;
  const marked = Math.max(1, distanceBetween(from, to));
  const frame = backgroundFrame(background);

  function apply(): void {
    if (!background || distance === null) return;
    const sizes = {
      width: roundedExtent((frame.width * distance) / marked),
      length: roundedExtent((frame.length * distance) / marked),
    };
    changeSettings(editor, {
      background: { ...background, ...sizes, ...rounded(resizedFrame(frame, sizes).centre) },
    });
    chooseTool(editor, SELECT);
    fitToView(editor);
    onClose();
  }
  const most = clamp(
    Math.floor((MAX_GARDEN_CM * marked) / Math.max(frame.width, frame.length)),
    1,
    MAX_GARDEN_CM,
  );
  return (
    <FormDialog title={t.scale} verb={t.apply} onSubmit={apply} onClose={onClose}>
      <NumberField
        label={t.distance}
        hint={t.distanceHint}
        measure="distance"
        min={1}
        max={most}
        value={distance}
        onChange={setDistance}
      />
    </FormDialog>
  );
}
