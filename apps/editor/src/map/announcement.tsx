import { formOf, frameOf } from "@hortulus/garden";
import type { Point } from "@hortulus/garden";
import { nameToText } from "@hortulus/shared";
import type { ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import { formatLength } from "../i18n/format.ts";
import { useMessages } from "../i18n/language.ts";
import { useLocale } from "../i18n/locale.ts";
import { completeName } from "../plants/names.ts";
import { describeProblems, kindName, sizeOf } from "./describe-things.ts";
import { activeCorner } from "./edit/corners.ts";
import { useView } from "./map-editor.ts";
import { messages } from "./messages.ts";
import { countOf, useSelected } from "./selection.ts";

/** Says what is selected, for those who do not see the map. */
export function Announcement(): ReactNode {
  const locale = useLocale();
  const { language } = locale;
  const t = useMessages(messages);
  const selected = useSelected();
  const corner = activeCorner(
    useView(useShallow(({ scene, selection, corner }) => ({ scene, selection, corner }))),
  );
  const position = ({ x, y }: Point): string => t.position(formatLength(x, locale), formatLength(y, locale));

  function describe(): (string | undefined)[] {
    const [[figure], [feature]] = [selected.figures, selected.features];
    if (countOf(selected) > 1) return [t.selected(countOf(selected))];
    if (corner) return [t.corner(corner.index + 1, corner.form.points.length), position(corner.at)];
    if (feature)
      return [
        feature.name,
        kindName(feature, language),
        sizeOf(feature, locale),
        position(frameOf(formOf(feature)).centre),
      ];
    if (!figure) return [];
    const name = nameToText(completeName(figure.plant, { language, additionalName: figure.additionalName }));
    return [name, position(figure.planting), ...describeProblems(figure, language).map(({ text }) => text)];
  }
  return (
    <p aria-live="polite" className="visually-hidden">
      {describe().filter(Boolean).join(". ")}
    </p>
  );
}
