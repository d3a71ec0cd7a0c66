import { boxAround, ORIGIN, plus } from "@hortulus/garden";
import type { Point } from "@hortulus/garden";
import { currentLocale } from "../../i18n/locale.ts";
import { pinned } from "../camera.ts";
import type { ScreenPoint } from "../camera.ts";
import type { MapEditor } from "../map-editor.ts";
import { fineStep, snap, snapAngle, surroundingsOf, toStep, waysOn } from "./snapping.ts";

export interface Pointer {
  screen: ScreenPoint;
  point: Point;
  /** Shift, Ctrl or Cmd is held. */
  adds: boolean;
  /** Alt is held: nothing snaps, and a crop is one plant. */
  isFree: boolean;
  isFinger: boolean;
  /** The id of the feature whose label it is on. */
  onNameOf?: string;
  /** Pixels that count as "on" something. A finger needs more than a mouse. */
  reach: number;
}

/** From pressing to letting go. It ends in `click` if the pointer stayed, in `drop` if it moved, or in neither if cancelled. */
export interface Gesture {
  drag(to: Pointer): void;
  drop?(): void;
  click?(): void;
}

export function panning({ view }: MapEditor, from: Pointer, click?: () => void): Gesture {
  return {
    drag: (to) => view.setState(({ camera }) => ({ camera: pinned(from.point, to.screen, camera.scale) })),
    click,
  };
}

/** Snapping for one place of the pointer. It shows its guides on the map. */
export interface Snapper {
  /** What to add to the points, which move as one. */
  shift(points: Point[], options?: { toGrid?: boolean }): Point;
  point(point: Point, options?: { toGrid?: boolean }): Point;
  length(centimetres: number): number;
  angle(degrees: number, around: Point[]): number;
}

const FREE: Snapper = {
  shift: () => ORIGIN,
  point: (point) => point,
  length: (centimetres) => centimetres,
  angle: (degrees) => Math.round(degrees * 10) / 10,
};

interface SnapOptions {
  /** The ids of what is being moved. */
  except?: ReadonlySet<string>;
  withPlants: boolean;
  /** A single plant lines up with others, and does not want to stand on an edge. */
  isStem?: boolean;
  /** A row lies in a bed, and not on its edge. */
  withoutBeds?: boolean;
  /** Corners of the thing itself, which the next lines up with. */
  own?: Point[];
}

/** A finger's whole reach would leave no free place in a narrow bed. */
const MAX_SNAP_PX = 10;

export function snapperFor({ view }: MapEditor, { isFree, reach }: Pointer, options: SnapOptions): Snapper {
  if (isFree) {
    view.setState({ guides: [] });
    return FREE;
  }
  const { scene, camera } = view.getState();
  const { except = null, withPlants, isStem, withoutBeds, own = [] } = options;
  const scale = { camera, reach: Math.min(reach, MAX_SNAP_PX), units: currentLocale().units };
  const shift: Snapper["shift"] = (points, how) => {
    const { edges, stems } = surroundingsOf(scene, boxAround(points), { except, withPlants, withoutBeds });
    const found = snap(
      points,
      {
        edges: isStem ? [] : [...edges, ...waysOn(own, { edges, stems }, points[0] ?? ORIGIN)],
        stems: [...stems, ...own],
      },
      scale,
      how,
    );
    view.setState({ guides: found.guides });
    return found.shift;
  };
  return {
    shift,
    point: (point, how) => plus(point, shift([point], how)),
    length: (centimetres) => toStep(centimetres, fineStep(scale)),
    angle: (degrees, around) =>
      snapAngle(degrees, surroundingsOf(scene, boxAround(around), { except, withPlants: false })),
  };
}
