import type { Planting, PlantSummary } from "@hortulus/shared";
import { fromOwn } from "./frames.ts";
import { crossingsOf, edgesOf } from "./geometry.ts";
import type { Edge, Point } from "./geometry.ts";
import { plantingFrame, ringsOf, spreadOf } from "./plantings.ts";

/** Centimetres. */
export interface Spacing {
  plantSpacing: number;
  rowSpacing: number;
}

/** A hedge is clipped to about this many times the distance between its plants. */
const HEDGE_DEPTH = 2;

/** What a new row of the plant gets. Null if the catalogue has neither spacing. */
export function usualSpacing(plant: PlantSummary): Spacing | null {
  if (!plant.plantSpacing && !plant.rowSpacing) return null;
  const spread = spreadOf(plant).centimetres;
  const plantSpacing = plant.plantSpacing ?? spread;
  const depth = Math.max(plantSpacing, Math.min(spread, HEDGE_DEPTH * plantSpacing));
  return { plantSpacing, rowSpacing: plant.rowSpacing ?? depth };
}

/** A planting with no spacing of its own counts by its spread, so that the catalogue's never changes a drawn garden. */
export function spacingOf(planting: Planting, plant: PlantSummary): Spacing {
  const { plantSpacing, rowSpacing } = planting;
  const spread = spreadOf(plant, planting).centimetres;
  if (plantSpacing === undefined && rowSpacing === undefined)
    return { plantSpacing: spread, rowSpacing: spread };
  return {
    plantSpacing: plantSpacing ?? spread,
    rowSpacing: rowSpacing ?? plant.rowSpacing ?? Math.max(spread, plantSpacing ?? 0),
  };
}

/** Centimetres. */
export const INCH = 2.54;

/** Rounded to centimetres, 18 inches would go into 6 feet only three times. Zero unless both are such lengths. */
function fitInInches(extent: number, step: number): number {
  const [feet, inches] = [Math.round(extent / INCH / 12), Math.round(step / INCH)];
  const isImperial =
    feet > 1 && Math.round(feet * 12 * INCH) === extent && Math.round(inches * INCH) === step;
  return isImperial ? Math.floor((12 * feet) / inches) : 0;
}

/** Rows run along the longer side. Neither number is ever less than one. */
export function rowsOf(
  { block, plantSpacing }: Planting,
  spacing: Spacing,
): { rows: number; perRow: number } {
  if (!block) return { rows: 1, perRow: 1 };
  const fit = (extent: number, step: number): number =>
    Math.max(1, Math.floor(extent / step), plantSpacing ? fitInInches(extent, step) : 0);
  return {
    rows: fit(Math.min(block.width, block.length), spacing.rowSpacing),
    perRow: fit(Math.max(block.width, block.length), spacing.plantSpacing),
  };
}

/** A stretch of one row, from the block's centre: `across` the rows, and `from` and `to` along them. */
interface Run {
  across: number;
  from: number;
  to: number;
  plants: number;
}

/** The middles of `count` equal parts. With `atMost`, the outermost are among them. */
function spreadEvenly(from: number, to: number, count: number, atMost: number): number[] {
  const shown = Math.min(count, atMost);
  const place = (index: number): number =>
    shown === 1 ? (count - 1) / 2 : (index * (count - 1)) / (shown - 1);
  return Array.from({ length: shown }, (_, index) => from + ((place(index) + 0.5) * (to - from)) / count);
}

const isUpright = ({ block }: Planting): boolean => block !== undefined && block.length > block.width;

/** Where rows cross the planting's outline. Those too short for a plant have none. */
function runsOf(planting: Planting, spacing: Spacing, atMost: number): Run[] {
  const { width, length } = planting.block ?? { width: 0, length: 0 };
  const [long, short] = [Math.max(width, length), Math.min(width, length)];
  const { rows, perRow } = rowsOf(planting, spacing);
  const middles = spreadEvenly(-short / 2, short / 2, rows, atMost);
  if (!planting.block || !planting.outline)
    return middles.map((across) => ({ across, from: -long / 2, to: long / 2, plants: perRow }));

  const rings = ringsOf({ ...planting, x: 0, y: 0, rotation: 0 }, 0);
  const edges = rings.flatMap((ring) =>
    edgesOf(isUpright(planting) ? ring.map(({ x, y }) => ({ x: y, y: x })) : ring),
  );
  return middles.flatMap((across) => {
    const crossings = crossingsOf(edges, "y", across);
    return crossings.flatMap((from, index) => {
      const to = crossings[index + 1] ?? from;
      return index % 2 === 0
        ? { across, from, to, plants: Math.floor(Math.round(to - from) / spacing.plantSpacing) }
        : [];
    });
  });
}

/** An outline of more rows is counted from so many, spread over it. */
const MAX_COUNTED_ROWS = 300;

/** How many plants have room. For an outline that may be none. */
export function roomFor(planting: Planting, spacing: Spacing): number {
  const { rows, perRow } = rowsOf(planting, spacing);
  if (!planting.block || !planting.outline) return rows * perRow;
  const counted = runsOf(planting, spacing, MAX_COUNTED_ROWS).reduce((sum, { plants }) => sum + plants, 0);
  return Math.round(counted * Math.max(1, rows / MAX_COUNTED_ROWS));
}

export const plantCount = (planting: Planting, spacing: Spacing): number =>
  Math.max(1, roomFor(planting, spacing));

function pointAt(planting: Planting, along: number, across: number): Point {
  return fromOwn(
    plantingFrame(planting, 0),
    isUpright(planting) ? { x: across, y: along } : { x: along, y: across },
  );
}

/** The planted stretches of the rows. */
export function rowLines(planting: Planting, spacing: Spacing): Edge[] {
  return runsOf(planting, spacing, Infinity)
    .filter(({ plants }) => plants > 0)
    .map(({ across, from, to }) => [pointAt(planting, from, across), pointAt(planting, to, across)]);
}

/** The centres of the plants, spread evenly, and at least one. With `atMost` for each side, the outermost are among them. */
export function plantPositions(planting: Planting, spacing: Spacing, atMost = Infinity): Point[] {
  const runs = runsOf(planting, spacing, atMost);
  const planted = runs.filter(({ plants }) => plants > 0);
  const [longest = { across: 0, from: 0, to: 0 }] = runs.toSorted((a, b) => b.to - b.from - (a.to - a.from));
  return (planted.length > 0 ? planted : [{ ...longest, plants: 1 }]).flatMap(
    ({ across, from, to, plants }) =>
      spreadEvenly(from, to, plants, atMost).map((along) => pointAt(planting, along, across)),
  );
}

/** A block is judged at up to this many plants along each side. */
const SAMPLES_PER_SIDE = 5;

/** The plants by which a planting's place is judged. */
export const sampledStems = (planting: Planting, spacing: Spacing): Point[] =>
  planting.block ? plantPositions(planting, spacing, SAMPLES_PER_SIDE) : [planting];
