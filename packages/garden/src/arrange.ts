import { MAX_LABEL_LENGTH } from "@hortulus/shared";
import type { Edit, Garden, Planting, PlantSummary } from "@hortulus/shared";
import { withRotation } from "./blocks.ts";
import { formOf, frameOf, withForm, withFrame } from "./forms.ts";
import type { Outlined } from "./forms.ts";
import { fromOwn, toOwn } from "./frames.ts";
import type { Frame } from "./frames.ts";
import {
  boxAround,
  boxHolds,
  distanceToEdges,
  edgesOf,
  leastTurn,
  ORIGIN,
  plus,
  polygonContains,
  polygonSize,
  rounded,
  roundedExtent,
  turned,
} from "./geometry.ts";
import type { Point } from "./geometry.ts";
import { plantingFrame } from "./plantings.ts";
import { plantPositions, spacingOf } from "./spacing.ts";

/** A turn about the pivot, and then a move. */
export interface Motion {
  by?: Point;
  degrees?: number;
  pivot?: Point;
}

const carried = (point: Point, { by = ORIGIN, degrees = 0, pivot }: Motion): Point =>
  plus(turned(point, degrees, pivot), rounded(by));

export function movedPlanting(planting: Planting, motion: Motion): Planting {
  const moved = { ...planting, ...rounded(carried(planting, motion)) };
  return motion.degrees ? withRotation(moved, (planting.rotation ?? 0) + motion.degrees) : moved;
}

export function movedOutline<Thing extends Outlined>(thing: Thing, motion: Motion): Thing {
  if (!motion.degrees)
    return { ...thing, corners: thing.corners.map((corner) => rounded(carried(corner, motion))) };
  const form = formOf(thing);
  const frame = frameOf(form);
  const rotation = frame.rotation + motion.degrees;
  return withForm(thing, withFrame(form, { ...frame, centre: carried(frame.centre, motion), rotation }));
}

/** What takes its contents along. */
const HOLDERS = new Set(["bed", "greenhouse", "cold frame", "pond"]);
export const canHold = ({ kind }: { kind: string }): boolean => HOLDERS.has(kind);

/** Most of its plants stand there, which a hedge's that only crosses it do not. */
export function standsIn(
  { corners }: Outlined,
  planting: Planting,
  plant: PlantSummary | undefined,
): boolean {
  if (!planting.block || !plant) return polygonContains(corners, planting);
  const stems = plantPositions(planting, spacingOf(planting, plant), 3);
  return stems.filter((stem) => polygonContains(corners, stem)).length > stems.length / 2;
}

export function plantingsIn(
  holder: Outlined,
  { plantings, plants }: Pick<Garden, "plantings" | "plants">,
): Planting[] {
  const box = boxAround(holder.corners);
  const plantOf = ({ plantId }: Planting): PlantSummary | undefined =>
    plants.find(({ id }) => id === plantId);
  return plantings.filter(
    (planting) => boxHolds(box, planting) && standsIn(holder, planting, plantOf(planting)),
  );
}

/** Of a bed's side, from which blocks reach from end to end. */
const END_TO_END = 0.95;

/** Blocks that lie along a bed's sides grow and shrink with it, in each direction in which they fill it together. */
export function stretchedWith(plantings: Planting[], from: Frame, to: Frame): Edit<Planting>[] {
  const blocks = plantings
    .filter(({ block, rotation = 0 }) => block && Math.abs(leastTurn(rotation - from.rotation, 180)) < 1)
    .map((planting) => ({ planting, frame: plantingFrame(planting, 0), own: toOwn(from, planting) }));
  function factor(side: "width" | "length", axis: "x" | "y"): number {
    let [covered, reached] = [0, -Infinity];
    for (const { frame, own } of blocks.toSorted(
      (a, b) => a.own[axis] - a.frame[side] / 2 - (b.own[axis] - b.frame[side] / 2),
    )) {
      const end = own[axis] + frame[side] / 2;
      covered += Math.max(0, end - Math.max(reached, end - frame[side]));
      reached = Math.max(reached, end);
    }
    return covered >= END_TO_END * from[side] ? to[side] / from[side] : 1;
  }
  const [across, down] = [factor("width", "x"), factor("length", "y")];
  if (across === 1 && down === 1) return [];
  const shift = toOwn(from, to.centre);
  return blocks.map(({ planting, frame, own }) => {
    const centre = {
      x: across === 1 ? own.x : shift.x + own.x * across,
      y: down === 1 ? own.y : shift.y + own.y * down,
    };
    const block = { width: roundedExtent(frame.width * across), length: roundedExtent(frame.length * down) };
    return { before: planting, after: { ...planting, ...rounded(fromOwn(from, centre)), block } };
  });
}

/** A twin that lies on it is not inside it. */
const INNER_SHARE = 0.9;

/** Such as a bed in a greenhouse. It may touch the walls. */
export function liesIn(holder: Outlined, thing: Outlined): boolean {
  const edges = edgesOf(holder.corners);
  return (
    polygonSize(thing.corners) < INNER_SHARE * polygonSize(holder.corners) &&
    thing.corners.every(
      (corner) => polygonContains(holder.corners, corner) || distanceToEdges(edges, corner) < 2,
    )
  );
}

/** "Bed 1" is followed by "Bed 2", and "Herbs" by "Herbs 2", unless those are taken. */
export function nextName(name: string, taken: ReadonlySet<string | undefined>): string {
  if (!taken.has(name)) return name;
  const [, stem = `${name} `, digits = "1"] = /^(.*?)(\d{1,9})$/su.exec(name) ?? [];
  for (let number = Number(digits) + 1; ; number++) {
    const ending = String(number).padStart(digits.length, "0");
    const next = stem.slice(0, MAX_LABEL_LENGTH - ending.length).toWellFormed() + ending;
    if (!taken.has(next)) return next;
  }
}
