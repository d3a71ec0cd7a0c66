import {
  bearing,
  boxAround,
  boxesOverlap,
  canHold,
  cornersOfFrame,
  distanceBetween,
  distanceToEdges,
  edgesOf,
  formOf,
  leastTurn,
  minus,
  nearestOnEdge,
  ORIGIN,
  plantingFrame,
  plus,
  sidesOf,
  turned,
  widened,
} from "@hortulus/garden";
import type { Box, Edge, Point } from "@hortulus/garden";
import type { UnitSystem } from "../../i18n/units.ts";
import { gridStep, roundLength } from "../camera.ts";
import type { Camera } from "../camera.ts";
import { BOUNDARY_ID } from "../features.ts";
import type { Scene } from "../scene.ts";

/** What is near enough to line up with. */
export interface Surroundings {
  edges: Edge[];
  /** The middles of single plants. */
  stems: Point[];
}

/** In a full garden every place would line up with something, so only the nearest count. */
const NEAREST_FEATURES = 10;
const NEAREST_PLANTINGS = 6;
/** Centimetres from crown to plant, enough for an orchard. */
const PLANTS_WITHIN = 600;

function nearest<Thing>(
  things: readonly Thing[],
  count: number,
  distanceOf: (thing: Thing) => number,
): Thing[] {
  const found: { thing: Thing; distance: number }[] = [];
  for (const thing of things) {
    const distance = distanceOf(thing);
    if (distance >= (found[count - 1]?.distance ?? Infinity)) continue;
    found.splice(found.findLastIndex((other) => other.distance <= distance) + 1, 0, { thing, distance });
    found.length = Math.min(found.length, count);
  }
  return found.map(({ thing }) => thing);
}

const gapBetween = (a: Box, b: Box): number =>
  Math.max(0, a.left - b.right, b.left - a.right) + Math.max(0, a.top - b.bottom, b.top - a.bottom);

/** `withPlants` for what is planted. A bed does not line up with a lettuce. */
export function surroundingsOf(
  scene: Scene,
  around: Box,
  {
    except,
    withPlants,
    withoutBeds,
  }: { except: ReadonlySet<string> | null; withPlants: boolean; withoutBeds?: boolean },
): Surroundings {
  const features = nearest(scene.features, NEAREST_FEATURES, ({ id, kind, corners }) =>
    except?.has(id) || (withoutBeds && canHold({ kind })) || ["picture", "text", "boundary"].includes(kind)
      ? Infinity
      : gapBetween(boxAround(corners), around),
  );
  const reach = widened(around, PLANTS_WITHIN);
  const close = withPlants && !withoutBeds ? scene.figures.filter(({ box }) => boxesOverlap(box, reach)) : [];
  const figures = nearest(close, NEAREST_PLANTINGS, ({ planting, box }) =>
    except?.has(planting.id) ? Infinity : gapBetween(planting.block ? box : boxAround([planting]), around),
  );
  const { blocks = [], singles = [] } = Object.groupBy(figures, ({ planting }) =>
    planting.block ? "blocks" : "singles",
  );
  return {
    edges: [
      ...(except?.has(BOUNDARY_ID) ? [] : edgesOf(scene.plot)),
      ...features.flatMap((feature) => sidesOf(formOf(feature))),
      ...blocks.flatMap(({ planting }) => edgesOf(cornersOfFrame(plantingFrame(planting, 0)))),
    ],
    stems: singles.map(({ planting }) => planting),
  };
}

const isSlanted = ([from, to]: Edge): boolean => Math.abs(from.x - to.x) > 1 && Math.abs(from.y - to.y) > 1;

/** Lines on from the last of the points set: beside the nearest slanted edge, and square to the side just drawn. */
export function waysOn(own: Point[], { edges }: Surroundings, toward: Point): Edge[] {
  const [last, before] = own.toReversed();
  if (!last) return [];
  const beside = nearest(edges.filter(isSlanted), 1, (edge) => distanceToEdges([edge], last)).map((edge) =>
    bearing(...edge),
  );
  const square = before && isSlanted([before, last]) ? [bearing(before, last) + 90] : [];
  return [...beside, ...square].map((degrees) => {
    const far = turned({ x: 2 * distanceBetween(last, toward), y: 0 }, degrees);
    return [minus(last, far), plus(last, far)];
  });
}

export interface Snap {
  /** What to add to the points. */
  shift: Point;
  /** From what each snapped to. */
  guides: Edge[];
}

export interface SnapScale {
  camera: Camera;
  units: UnitSystem;
  /** Pixels within which a thing attracts. */
  reach: number;
}

/** Centimetres to which a free length or place is rounded: a few pixels, and more for a finger. */
export const fineStep = ({ camera, units, reach }: SnapScale): number =>
  roundLength(camera, reach ** 2 / 22, units);

export const toStep = (value: number, step: number): number => Math.round(value / step) * step;

/** Pixels within which a line of the grid attracts. */
const GRID_REACH = 3;

function onGrid(value: number, scale: SnapScale): number {
  const line = toStep(value, gridStep(scale.camera, scale.units));
  return Math.abs(line - value) * scale.camera.scale <= GRID_REACH ? line : toStep(value, fineStep(scale));
}

/** Each of the points with its target, where that is within reach, and of those the closest pair. */
function closest(
  pairs: Edge[],
  reach: number,
  gap = (pair: Edge): number => distanceBetween(...pair),
): Edge | undefined {
  return nearest(
    pairs.filter((pair) => gap(pair) <= reach),
    1,
    gap,
  )[0];
}

/** Of the reach. What is only in line may be far off, and attracts less. */
const IN_LINE_SHARE = 0.6;

/** Brings one of the points to a corner, else onto a slanted edge, else in line with something, else the first onto the grid. */
export function snap(
  points: Point[],
  { edges, stems }: Surroundings,
  scale: SnapScale,
  { toGrid = true } = {},
): Snap {
  const reach = scale.reach / scale.camera.scale;
  const corners = edges.flat();
  const pairsWith = (targets: Point[]): Edge[] =>
    points.flatMap((point) => targets.map((target): Edge => [point, target]));
  const onCorner = closest(pairsWith(corners), reach);
  if (onCorner) return { shift: minus(onCorner[1], onCorner[0]), guides: [] };

  const slanted = edges.filter(isSlanted);
  const onEdge = closest(
    points.flatMap((point) => slanted.map((edge): Edge => [point, nearestOnEdge(edge, point)])),
    reach,
  );
  if (onEdge) {
    const guides = slanted.filter((edge) => distanceBetween(nearestOnEdge(edge, onEdge[0]), onEdge[1]) === 0);
    return { shift: minus(onEdge[1], onEdge[0]), guides };
  }

  const [first = ORIGIN] = points;
  const pairs = pairsWith([...edges.filter((edge) => !slanted.includes(edge)).flat(), ...stems]);
  const [alongX, alongY] = (["x", "y"] as const).map((axis) =>
    closest(pairs, reach * IN_LINE_SHARE, ([a, b]) => Math.abs(a[axis] - b[axis])),
  );
  const shiftOf = (axis: "x" | "y", pair: Edge | undefined): number =>
    pair ? pair[1][axis] - pair[0][axis] : toGrid ? onGrid(first[axis], scale) - first[axis] : 0;
  const shift = { x: shiftOf("x", alongX), y: shiftOf("y", alongY) };
  return {
    shift,
    guides: [alongX, alongY].flatMap((pair): Edge[] => (pair ? [[plus(pair[0], shift), pair[1]]] : [])),
  };
}

/** Degrees within which an angle attracts. */
const ANGLE_REACH = 3;
export const ANGLE_STEP = 15;

/** Along or square to a nearby edge, else on a step, else whole degrees. */
export function snapAngle(degrees: number, { edges }: Surroundings): number {
  const turns = edges.map((edge) => leastTurn(bearing(...edge) - degrees, 90));
  const [toEdge] = nearest(turns, 1, Math.abs);
  const turn = [toEdge, leastTurn(-degrees, ANGLE_STEP)].find(
    (each) => each !== undefined && Math.abs(each) <= ANGLE_REACH,
  );
  return turn === undefined ? Math.round(degrees) : degrees + turn;
}
