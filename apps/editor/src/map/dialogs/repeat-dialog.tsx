import { boxAround, boxHolds, cornersOf, plus, times } from "@hortulus/garden";
import { MAX_AREAS, MAX_GARDEN_CM, MAX_PLANTINGS } from "@hortulus/shared";
import { useState } from "react";
import type { ReactNode } from "react";
import { defineMessages } from "../../i18n/define-messages.ts";
import { useMessages } from "../../i18n/language.ts";
import { useLocale } from "../../i18n/locale.ts";
import { Field, Select } from "../../ui/field.tsx";
import { FormDialog } from "../../ui/form-dialog.tsx";
import { Notice } from "../../ui/notice.tsx";
import { NumberField } from "../../ui/number-field.tsx";
import { addCopies, bundleOf, DIRECTIONS, offsetsFor, stepBetween } from "../edit/arranging.ts";
import type { Direction } from "../edit/arranging.ts";
import { useMapEditor, useView } from "../map-editor.ts";
import { boundsOf } from "../scene.ts";
import { frameOfThings, useSelected } from "../selection.ts";
import type { DialogProps } from "./garden-dialogs.tsx";

const messages = defineMessages({
  en: {
    title: "Repeat",
    count: "How many in all",
    gap: "Gap",
    direction: "Direction",
    directions: { right: "To the right", down: "Downwards", left: "To the left", up: "Upwards" },
    outside: "The last would lie outside the plot.",
  },
  de: {
    title: "Vervielfachen",
    count: "Anzahl insgesamt",
    gap: "Zwischenraum",
    direction: "Richtung",
    directions: { right: "Nach rechts", down: "Nach unten", left: "Nach links", up: "Nach oben" },
    outside: "Das letzte läge außerhalb des Grundstücks.",
  },
});

const MAX_COUNT = 100;
/** Centimetres of a path between beds: 50, or 18 inches. */
const USUAL_GAP = { metric: 50, imperial: 46 };

export function RepeatDialog({ onClose }: DialogProps): ReactNode {
  const t = useMessages(messages);
  const { units } = useLocale();
  const editor = useMapEditor();
  const selected = useSelected();
  const plot = useView(({ scene }) => scene.plot);
  const [bundle] = useState(() => bundleOf(editor));
  const [count, setCount] = useState(4);
  const [gap, setGap] = useState(bundle.features.length > 0 ? USUAL_GAP[units] : 0);
  const [chosen, setChosen] = useState<Direction>();

  function fits(way: Direction): boolean {
    const last = times(stepBetween(selected, way, gap), count - 1);
    return cornersOf(boundsOf(selected)).every((corner) => boxHolds(boxAround(plot), plus(corner, last)));
  }
  // Beds lie side by side, unless only another way has room.
  const { width, length } = frameOfThings(selected);
  const ways: Direction[] =
    width > length ? ["down", "up", "right", "left"] : ["right", "left", "down", "up"];
  const direction = chosen ?? ways.find(fits) ?? ways[0] ?? "right";
  const most = Math.min(
    MAX_COUNT,
    MAX_PLANTINGS / bundle.plantings.length,
    MAX_AREAS / bundle.features.length,
  );

  function repeat(): void {
    addCopies(editor, bundle, offsetsFor(stepBetween(selected, direction, gap), count - 1), {
      keepsSelection: true,
    });
    onClose();
  }
  return (
    <FormDialog title={t.title} verb={t.title} onSubmit={repeat} onClose={onClose}>
      <NumberField
        label={t.count}
        measure="count"
        min={2}
        max={Math.floor(most)}
        value={count}
        onChange={(typed) => setCount(typed ?? count)}
      />
      <NumberField
        label={t.gap}
        measure="spacing"
        max={MAX_GARDEN_CM}
        value={gap}
        onChange={(typed) => setGap(typed ?? gap)}
      />
      <Field label={t.direction}>
        <Select
          options={(Object.keys(DIRECTIONS) as Direction[]).map((value) => ({
            value,
            label: t.directions[value],
          }))}
          value={direction}
          onChange={setChosen}
        />
      </Field>
      {!fits(direction) && <Notice tone="warning">{t.outside}</Notice>}
    </FormDialog>
  );
}
