import {
  asSpacedPlant,
  blockSize,
  formOf,
  frameOf,
  rounded,
  SQUARE_CM_PER_SQUARE_M,
  squareMetresOf,
  stretchedWith,
} from "@hortulus/garden";
import { withContents } from "../contents.ts";
import type { Changes } from "../features.ts";
import { isBed } from "../hits.ts";
import type { View } from "../map-editor.ts";

/** Of a bed's size, from which one planting fills it. */
const WHOLE = 0.97;

/** A change to one bed's shape, with the changes that keep its crops filling it. */
export function withFills(view: View, changes: Changes): Changes {
  const [{ before, after } = {}, other] = changes.features ?? [];
  if (!before || !after || other || changes.plantings?.length || !isBed(before)) return changes;
  const blocks = withContents(view, { figures: [], features: [before] }).figures.filter(
    ({ planting }) => planting.block,
  );
  const [from, to] = [frameOf(formOf(before)), frameOf(formOf(after))];
  const size = squareMetresOf(before) * SQUARE_CM_PER_SQUARE_M;
  const whole = blocks.find(({ planting }) => Math.abs(blockSize(planting) / size - 1) <= 1 - WHOLE);
  const planting = whole && { ...asSpacedPlant(whole.planting), ...rounded(to.centre) };
  const [refilled] =
    (whole &&
      planting &&
      view.fillBed?.(after, { planting, plant: whole.plant }, { plantings: [], plants: [] })) ??
    [];
  if (refilled) return { ...changes, plantings: [{ ...refilled, before: whole?.planting }] };
  return {
    ...changes,
    plantings: stretchedWith(
      blocks.map((block) => block.planting),
      from,
      to,
    ),
  };
}
