import { centreOf, clamp } from "@hortulus/garden";
import type { Box, Point } from "@hortulus/garden";
import { ROUND_LENGTHS } from "../i18n/units.ts";
import type { UnitSystem } from "../i18n/units.ts";

/** Pixels from the map's top left corner. A garden's `Point` has x and y instead, so the two cannot be mixed up. */
export interface ScreenPoint {
  left: number;
  top: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Camera {
  /** The garden point in the map's top left corner. */
  corner: Point;
  /** Pixels to a centimetre. */
  scale: number;
}

const MIN_SCALE = 0.0005;
const MAX_SCALE = 4;
const clampScale = (scale: number): number => clamp(scale, MIN_SCALE, MAX_SCALE);

export function toScreen({ corner, scale }: Camera, { x, y }: Point): ScreenPoint {
  return { left: (x - corner.x) * scale, top: (y - corner.y) * scale };
}

export function toGarden({ corner, scale }: Camera, { left, top }: ScreenPoint): Point {
  return { x: corner.x + left / scale, y: corner.y + top / scale };
}

/** The camera that shows `point` at `at`. Panning, zooming and pinching are all this. */
export function pinned(point: Point, at: ScreenPoint, wantedScale: number): Camera {
  const scale = clampScale(wantedScale);
  return { corner: { x: point.x - at.left / scale, y: point.y - at.top / scale }, scale };
}

export function zoomed(camera: Camera, at: ScreenPoint, factor: number): Camera {
  return pinned(toGarden(camera, at), at, camera.scale * factor);
}

export const middleOf = ({ width, height }: Size): ScreenPoint => ({ left: width / 2, top: height / 2 });
export const distance = (a: ScreenPoint, b: ScreenPoint): number =>
  Math.hypot(a.left - b.left, a.top - b.top);

export function fitted(box: Box, size: Size, margin: number): Camera {
  // At the sides a phone has no room to spare, and no tools to keep clear of.
  const across = (size.width - 2 * Math.min(margin, size.width / 20)) / (box.right - box.left);
  const down = (size.height - 2 * margin) / (box.bottom - box.top);
  return pinned(centreOf(box), middleOf(size), Math.min(across, down));
}

export function visibleBox(camera: Camera, { width, height }: Size): Box {
  const { x, y } = toGarden(camera, { left: width, top: height });
  return { left: camera.corner.x, top: camera.corner.y, right: x, bottom: y };
}

/** The smallest round length, such as 50 cm or 5 ft, that is at least so many pixels long. */
export function roundLength({ scale }: Pick<Camera, "scale">, pixels: number, units: UnitSystem): number {
  const lengths = ROUND_LENGTHS[units];
  return lengths.find((length) => length * scale >= pixels) ?? Math.max(...lengths);
}

/** Centimetres between the grid's lines. */
export const gridStep = (camera: Camera, units: UnitSystem): number => roundLength(camera, 14, units);
