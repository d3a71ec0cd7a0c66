import { MAX_GARDEN_CM } from "@hortulus/shared";
import type { Planting, PlantSummary } from "@hortulus/shared";
import type { Frame } from "./frames.ts";
import { bearing, distanceBetween, halfway, leastTurn, rounded, roundedAngle, ROUNDING } from "./geometry.ts";
import type { Edge } from "./geometry.ts";
import { spreadOf } from "./plantings.ts";
import { plantCount, rowsOf, spacingOf, usualSpacing } from "./spacing.ts";
import type { Spacing } from "./spacing.ts";

type Block = NonNullable<Planting["block"]>;

/** A single plant with the spacing that a row of it would get. A spread that the gardener chose outweighs the catalogue. */
export function readyForRow(planting: Planting, plant: PlantSummary): Planting {
  return planting.block || planting.spread !== undefined ? planting : { ...usualSpacing(plant), ...planting };
}

/** The least that a side of the planting's block can be. */
export function shortestSide(planting: Planting, plant: PlantSummary): number {
  const { plantSpacing, rowSpacing } = spacingOf(readyForRow(planting, plant), plant);
  return Math.min(plantSpacing, rowSpacing, spreadOf(plant, planting).centimetres);
}

/** The planting with one side of that length. A single plant becomes one row, and room for just one plant is no block. */
export function withSide(
  planting: Planting,
  plant: PlantSummary,
  side: keyof Block,
  wanted: number,
): Planting {
  const spaced = readyForRow(planting, plant);
  const spacing = spacingOf(spaced, plant);
  const extent = Math.round(Math.min(MAX_GARDEN_CM, Math.max(shortestSide(planting, plant), wanted)));
  const depth = Math.min(spacing.rowSpacing, extent);
  const block = { ...(planting.block ?? { width: depth, length: depth }), [side]: extent };
  const row = { ...spaced, block };
  const isOnePlace =
    Math.max(block.width, block.length) <= Math.max(spacing.plantSpacing, spacing.rowSpacing);
  return !isOnePlace || plantCount(row, spacing) > 1 ? row : asOnePlant(planting);
}

export function asOnePlant(planting: Planting): Planting {
  const { plantSpacing, rowSpacing, ...single } = asSpacedPlant(planting);
  return single;
}

/** One plant that keeps its spacing, for a block that is laid anew. */
export function asSpacedPlant(planting: Planting): Planting {
  const { block, rotation, outline, ...single } = planting;
  return single;
}

/** An upright block names no rotation. */
export function withRotation(planting: Planting, degrees: number): Planting {
  const { rotation: _former, ...upright } = planting;
  const rotation = roundedAngle(degrees);
  return planting.block && rotation !== 0 ? { ...upright, rotation } : upright;
}

/** One row of a single plant, from one end to the other. */
export function asRow(planting: Planting, plant: PlantSummary, [from, to]: Edge): Planting {
  const row = withSide(
    { ...planting, ...rounded(halfway(from, to)) },
    plant,
    "width",
    distanceBetween(from, to),
  );
  return withRotation(row, leastTurn(bearing(from, to), 180));
}

const isSingleRow = (planting: Planting, plant: PlantSummary): boolean =>
  rowsOf(planting, spacingOf(planting, plant)).rows === 1;

/** It reaches across the bed, and was not drawn there as one row. */
function isFill({ block, outline, rowSpacing }: Planting, bed: Frame | undefined): boolean {
  if (!block || !bed || Math.min(block.width, block.length) === rowSpacing) return outline !== undefined;
  const across = Math.min(bed.width, bed.length);
  return (
    outline !== undefined || [block.width, block.length].some((side) => Math.abs(side - across) <= ROUNDING)
  );
}

/** A single row stays single: it gets narrower where a second would fit. What fills its `bed` keeps its ground. */
export function withSpacing(
  planting: Planting,
  plant: PlantSummary,
  change: Partial<Spacing>,
  bed?: Frame,
): Planting {
  const spaced = { ...planting, ...spacingOf(planting, plant), ...change };
  const { block } = planting;
  if (!block || isFill(planting, bed) || !isSingleRow(planting, plant) || isSingleRow(spaced, plant))
    return spaced;
  const narrow = block.width >= block.length ? "length" : "width";
  return { ...spaced, block: { ...block, [narrow]: spaced.rowSpacing } };
}

/** Where a row counts by its spread, its plants close up and it stays single. */
export function withSpread(planting: Planting, plant: PlantSummary, spread: number): Planting {
  const resized = { ...planting, spread };
  if (!isSingleRow(planting, plant) || isSingleRow(resized, plant)) return resized;
  return { ...resized, rowSpacing: spacingOf(planting, plant).rowSpacing };
}
