import { boxAround, centreOf, cornersOf, minus, plus, turned } from "./geometry.ts";
import type { Point } from "./geometry.ts";

/** A rectangle that may be turned. A thing's own points count from its centre, along its sides. */
export interface Frame {
  centre: Point;
  width: number;
  length: number;
  rotation: number;
}

export const toOwn = ({ centre, rotation }: Frame, point: Point): Point =>
  turned(minus(point, centre), -rotation);
export const fromOwn = ({ centre, rotation }: Frame, own: Point): Point =>
  plus(centre, turned(own, rotation));

/** Clockwise from its own top left. */
export function cornersOfFrame(frame: Frame): Point[] {
  const [right, bottom] = [frame.width / 2, frame.length / 2];
  return cornersOf({ left: -right, top: -bottom, right, bottom }).map((own) => fromOwn(frame, own));
}

export function frameAround(points: readonly Point[], rotation: number): Frame {
  const box = boxAround(points.map((point) => turned(point, -rotation)));
  const centre = turned(centreOf(box), rotation);
  return { centre, width: box.right - box.left, length: box.bottom - box.top, rotation };
}

/** `fixed` is the point that stays, in halves of the sides: its own top left corner unless given. */
export function resizedFrame(
  frame: Frame,
  { width, length }: Pick<Frame, "width" | "length">,
  fixed: Point = { x: -1, y: -1 },
): Frame {
  const shift = { x: (fixed.x * (frame.width - width)) / 2, y: (fixed.y * (frame.length - length)) / 2 };
  return { ...frame, centre: fromOwn(frame, shift), width, length };
}

/** The points, stretched as the one frame is into the other. */
export function refitted(points: readonly Point[], from: Frame, to: Frame): Point[] {
  return points.map((point) => {
    const { x, y } = toOwn(from, point);
    return fromOwn(to, { x: (x * to.width) / (from.width || 1), y: (y * to.length) / (from.length || 1) });
  });
}

export function ellipseIn(frame: Frame, corners: number): Point[] {
  return Array.from({ length: corners }, (_, index) => {
    const { x, y } = turned({ x: 0.5, y: 0 }, (360 * index) / corners);
    return fromOwn(frame, { x: x * frame.width, y: y * frame.length });
  });
}
