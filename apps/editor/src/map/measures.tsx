import {
  bearing,
  boxAround,
  clamp,
  cornersOfFrame,
  distanceBetween,
  edgesOf,
  formOf,
  frameOf,
  halfway,
  leastTurn,
  plantingFrame,
  roundedAngle,
} from "@hortulus/garden";
import type { Edge, Frame, Point } from "@hortulus/garden";
import type { ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import { formatLength, formatNumber, formatSize } from "../i18n/format.ts";
import { useLocale } from "../i18n/locale.ts";
import type { Locale } from "../i18n/units.ts";
import { toScreen } from "./camera.ts";
import { sizeOf } from "./describe-things.ts";
import { strokePath } from "./draw/sheet.ts";
import { useView } from "./map-editor.ts";
import type { View } from "./map-editor.ts";
import styles from "./map.module.css";
import { gapsAround } from "./tools/gaps.ts";
import { surroundingsOf } from "./tools/snapping.ts";

/** What a gesture is about: the first of its things. */
function leadOf(
  { preview }: Pick<View, "preview">,
  locale: Locale,
): { frame: Frame; size?: string; isPlant: boolean } | undefined {
  const feature = preview?.features?.[0]?.after;
  if (feature) return { frame: frameOf(formOf(feature)), size: sizeOf(feature, locale), isPlant: false };
  const planting = preview?.plantings?.[0]?.after;
  return (
    planting && {
      frame: plantingFrame(planting, 0),
      size: planting.block && formatSize(planting.block, locale),
      isPlant: true,
    }
  );
}

/** Pixels. A shorter gap's label would hide it. */
const SHORTEST_GAP = 4;
/** Pixels between a thing and the label of its size. */
const SIZE_DROP = 30;

/** The size of what is being drawn or moved, its gaps to its neighbours, and the length of a tape or a side. */
export function Measures(): ReactNode {
  const locale = useLocale();
  const view = useView(
    useShallow(({ scene, camera, size, preview, lifted, tool, points, cursor }) => ({
      scene,
      camera,
      size,
      preview,
      lifted,
      tool,
      points,
      cursor,
    })),
  );
  const { scene, camera, size, lifted, tool, points, cursor } = view;
  const lead = leadOf(view, locale);
  const corners = lead ? cornersOfFrame(lead.frame) : [];
  const isFill = tool.name === "plant" && points.length === 0 && lead?.size !== undefined;
  const gaps =
    lead && !isFill
      ? gapsAround(
          lead.frame,
          surroundingsOf(scene, boxAround(corners), { except: lifted, withPlants: lead.isPlant }),
        )
      : [];
  const isTape = tool.name === "measure" || tool.name === "calibrate";
  const ends = view.preview
    ? []
    : isTape && points.length > 1
      ? points
      : [...points, ...(cursor ? [cursor] : [])].slice(-2);
  const tape = edgesOf(ends).slice(0, ends.length - 1);
  const spans = [...gaps, ...(tool.name === "calibrate" ? [] : tape)].filter(
    (span) => distanceBetween(...span) * camera.scale >= SHORTEST_GAP,
  );
  if (spans.length === 0 && !lead?.size) return null;

  const angle = (degrees: number): string =>
    Math.abs(degrees) < 0.05 ? "" : ` · ${formatNumber(Math.round(degrees * 10) / 10, locale.language)}°`;
  const textOf = (span: Edge): string =>
    formatLength(distanceBetween(...span), locale) +
    (tape.includes(span) ? angle(leastTurn(bearing(...span), 180)) : "");
  function place(point: Point, drop = 0): { left: number; top: number } {
    const { left, top } = toScreen(camera, point);
    return { left: clamp(left, 50, size.width - 50), top: clamp(top + drop, 10, size.height - 10) };
  }
  return (
    <>
      <svg className={styles.marks} aria-hidden>
        <path className={styles.gap} d={spans.map((span) => strokePath(camera, span)).join("")} />
      </svg>
      {spans.map((span, index) => (
        <span key={index} className={styles.measure} style={place(halfway(...span))}>
          {textOf(span)}
        </span>
      ))}
      {lead?.size && (
        <strong
          className={styles.measure}
          style={place(
            { x: lead.frame.centre.x, y: boxAround(corners).bottom },
            lead.isPlant ? SIZE_DROP : SIZE_DROP / 2,
          )}
        >
          {lead.size + angle(roundedAngle(lead.frame.rotation))}
        </strong>
      )}
    </>
  );
}
