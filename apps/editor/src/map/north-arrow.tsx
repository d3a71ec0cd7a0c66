import { bearing, roundedAngle } from "@hortulus/garden";
import { useState } from "react";
import type { KeyboardEvent, PointerEvent, ReactNode } from "react";
import { useMessages } from "../i18n/language.ts";
import { changeSettings } from "./actions.ts";
import { NORTH_ARROW } from "./draw/symbols.ts";
import { useMapEditor, useView } from "./map-editor.ts";
import { messages } from "./messages.ts";
import styles from "./page.module.css";
import { toolMessages } from "./tool-messages.ts";
import { ANGLE_STEP, toStep } from "./tools/snapping.ts";

const KEY_TURNS: Record<string, number> = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 };
/** Pixels from the middle, within which a pointer gives no direction. */
const DEAD_PX = 12;
/** Degrees, unless Alt is held. */
const DRAG_STEP = 5;

const fullCircle = (degrees: number): number => (roundedAngle(degrees) + 360) % 360;

export function NorthArrow(): ReactNode {
  const t = useMessages(messages);
  const { turnNorth } = useMessages(toolMessages);
  const editor = useMapEditor();
  const saved = useView(({ scene }) => scene.garden.north ?? 0);
  const [dragged, setDragged] = useState<number | null>(null);
  const north = fullCircle(dragged ?? saved);
  const save = (degrees: number): void => changeSettings(editor, { north: fullCircle(degrees) });

  function onMove({ currentTarget, pointerId, clientX, clientY, altKey }: PointerEvent): void {
    const { x, y, width, height } = currentTarget.getBoundingClientRect();
    const offset = { x: clientX - x - width / 2, y: clientY - y - height / 2 };
    if (currentTarget.hasPointerCapture(pointerId) && Math.hypot(offset.x, offset.y) > DEAD_PX)
      setDragged(toStep(bearing({ x: 0, y: 0 }, offset) + 90, altKey ? 1 : DRAG_STEP));
  }
  function onKeyDown(event: KeyboardEvent): void {
    const turn = KEY_TURNS[event.key];
    if (!turn) return;
    event.preventDefault();
    save(saved + turn * (event.shiftKey ? ANGLE_STEP : 1));
  }

  return (
    <div
      role="slider"
      tabIndex={0}
      aria-label={t.north}
      aria-valuemin={0}
      aria-valuemax={360}
      aria-valuenow={north}
      aria-valuetext={`${north}°`}
      title={`${t.north}: ${north}°. ${turnNorth}`}
      className={styles.north}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={onMove}
      onPointerUp={() => dragged !== null && save(dragged)}
      onLostPointerCapture={() => setDragged(null)}
      onKeyDown={onKeyDown}
    >
      <svg viewBox="-2 -2 4 4" aria-hidden>
        <g transform={`rotate(${north})`}>
          <polygon
            points={NORTH_ARROW.map(({ x, y }) => `${x},${y}`).join(" ")}
            transform="translate(0 .6)"
          />
          <text y={-0.6} fontSize={1.25} textAnchor="middle">
            {t.northLetter}
          </text>
        </g>
      </svg>
    </div>
  );
}
