import type { ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import { toScreen } from "./camera.ts";
import type { Camera } from "./camera.ts";
import { areaPath, boxPath } from "./draw/draw-garden.ts";
import { useView } from "./map-editor.ts";
import styles from "./map.module.css";
import { boundsOf } from "./scene.ts";
import type { Figure } from "./scene.ts";
import { countOf, useSelected } from "./selection.ts";
import { handlesOf } from "./tools/handles.ts";

/** A larger selection is shown as one box around all of it. */
const MAX_OUTLINES = 150;

function outlinePath(camera: Camera, { planting, box, spread }: Figure): string {
  if (planting.block) return boxPath(camera, box);
  const { left, top } = toScreen(camera, planting);
  const radius = (spread.centimetres * camera.scale) / 2 + 3;
  return `M${left} ${top - radius}a${radius} ${radius} 0 1 0 0.01 0Z`;
}

/** The selection, its handles, and what the tool has marked so far. */
export function Marks(): ReactNode {
  const { camera, tool, cursor, marquee, spot, isEditing } = useView(
    useShallow(({ camera, tool, cursor, marquee, spot, preview }) => ({
      camera,
      tool,
      cursor,
      marquee,
      spot,
      isEditing: preview !== null,
    })),
  );
  const selected = useSelected();
  const outlines =
    countOf(selected) > MAX_OUTLINES
      ? [boxPath(camera, boundsOf(selected))]
      : [
          ...selected.figures.map((figure) => outlinePath(camera, figure)),
          ...selected.areas.map((area) => areaPath(camera, area)),
        ];
  const handles = tool.name === "select" && !isEditing ? handlesOf(selected, camera.scale) : [];
  const corners = tool.name === "area" ? [...tool.corners, ...(cursor && !isEditing ? [cursor] : [])] : [];
  const target = (tool.name === "spot" && cursor) || spot;
  const pin = target && toScreen(camera, target);

  return (
    <svg className={styles.marks} aria-hidden>
      {!isEditing && <path className={styles.selected} d={outlines.join("")} />}
      {marquee && <path className={styles.draft} d={boxPath(camera, marquee)} />}
      {corners.length > 1 && <path className={styles.draft} d={areaPath(camera, { corners })} />}
      {[...corners.map((at) => ({ name: "draft", at })), ...handles].map(({ name, at }, index) => {
        const { left, top } = toScreen(camera, at);
        return (
          <rect
            key={index}
            data-handle={name}
            x={left - 5}
            y={top - 5}
            width={10}
            height={10}
            rx={name === "spread" ? 5 : 2}
          />
        );
      })}
      {pin && (
        <path
          className={styles.selected}
          d={`M${pin.left} ${pin.top}m0-9a9 9 0 1 0 .01 0m0-6v12m0 6v12m-15-15h12m6 0h12`}
        />
      )}
    </svg>
  );
}
