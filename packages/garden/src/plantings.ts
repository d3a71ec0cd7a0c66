import type { Planting, PlantSummary } from "@hortulus/shared";
import { cornersOfFrame, ellipseIn, frameAround, refitted } from "./frames.ts";
import type { Frame } from "./frames.ts";
import { boxAround, polygonContains, polygonSize } from "./geometry.ts";
import type { Box, Point } from "./geometry.ts";

export const PLANT_KINDS = ["tree", "shrub", "herb", "climber"] as const;
export type PlantKind = (typeof PLANT_KINDS)[number];

/** Centimetres from which a woody plant counts as a tree, where nothing else says so. */
const TREE_HEIGHT = 600;

export function kindOf({ isTree, ecosystemNiche, herbaceousOrWoody, height }: PlantSummary): PlantKind {
  if (isTree) return "tree";
  if (ecosystemNiche?.includes("shrub")) return "shrub";
  if (ecosystemNiche?.includes("climber")) return "climber";
  if (isTree === null && herbaceousOrWoody !== "herbaceous" && (height ?? 0) >= TREE_HEIGHT) return "tree";
  return herbaceousOrWoody === "woody" ? "shrub" : "herb";
}

const FOOD_GROUPS = new Set(["vegetable", "salad", "herb", "berry", "fruit", "pulse", "grain"]);

/** What is grown by the bed. A tree, a shrub or an ornamental perennial is placed one by one. */
export function isCrop(plant: PlantSummary): boolean {
  const { herbaceousOrWoody, lifeCycle, edible, groups, seedRate } = plant;
  if (["tree", "shrub"].includes(kindOf(plant)) || herbaceousOrWoody === "woody") return false;
  const isFood = groups ? groups.some((group) => FOOD_GROUPS.has(group)) : edible;
  return Boolean(isFood || seedRate || (lifeCycle && !lifeCycle.includes("perennial")));
}

const USUAL_SPREADS: Record<PlantKind, number> = { tree: 600, shrub: 150, herb: 40, climber: 100 };

export interface Spread {
  centimetres: number;
  /** True if neither the planting nor the catalogue knows it. */
  isGuess: boolean;
}

export function spreadOf(plant: PlantSummary, planting?: Pick<Planting, "spread">): Spread {
  const known = planting?.spread ?? plant.spread;
  return { centimetres: known ?? USUAL_SPREADS[kindOf(plant)], isGuess: known === null };
}

export function plantingFrame({ x, y, block, rotation = 0 }: Planting, spread: number): Frame {
  const centre = { x, y };
  return block ? { centre, ...block, rotation } : { centre, width: spread, length: spread, rotation: 0 };
}

/** The upright box around the ground that a planting takes. */
export function footprintOf(planting: Planting, spread: number): Box {
  const { x, y, block, rotation, outline } = planting;
  if (block && (rotation || outline)) return boxAround(ringsOf(planting, spread).flat());
  const { width, length } = block ?? { width: spread, length: spread };
  return { left: x - width / 2, top: y - length / 2, right: x + width / 2, bottom: y + length / 2 };
}

const CIRCLE_CORNERS = 16;

/** The ground that a planting takes. A ring inside another is a hole. */
export function ringsOf(planting: Planting, spread: number): Point[][] {
  const frame = plantingFrame(planting, spread);
  const { block, outline } = planting;
  if (!block) return [ellipseIn(frame, CIRCLE_CORNERS)];
  if (!outline) return [cornersOfFrame(frame)];
  const stored = frameAround(outline.flat(), 0);
  return outline.map((ring) => refitted(ring, stored, frame));
}

export const ringsContain = (rings: readonly Point[][], point: Point): boolean =>
  rings.filter((ring) => polygonContains(ring, point)).length % 2 === 1;

/** Square centimetres of a row or block. */
export function blockSize(planting: Planting): number {
  const { block, outline } = planting;
  if (!block || !outline) return block ? block.width * block.length : 0;
  const rings = ringsOf(planting, 0);
  const isHole = (ring: Point[]): boolean =>
    ringsContain(
      rings.filter((other) => other !== ring),
      ring[0] ?? planting,
    );
  return Math.round(
    Math.abs(rings.reduce((sum, ring) => sum + polygonSize(ring) * (isHole(ring) ? -1 : 1), 0)),
  );
}
