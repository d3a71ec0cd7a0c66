import type { Area, GardenSettings, Planting, Structure } from "@hortulus/shared";
import { formOf } from "./forms.ts";
import { cornersOf, distanceToEdges, edgesOf, halfway, polygonContains } from "./geometry.ts";
import type { Point } from "./geometry.ts";
import { plantPositions } from "./spacing.ts";
import type { Spacing } from "./spacing.ts";

export type PlotSettings = Pick<GardenSettings, "width" | "length" | "boundary">;

export const plotOf = ({ width, length, boundary }: PlotSettings): Point[] =>
  boundary ?? cornersOf({ left: 0, top: 0, right: width, bottom: length });

/** Centimetres over the edge that still count as on it, since a fence or hedge is drawn along it. */
const ON_THE_EDGE = 10;
/** A block is judged at up to this many plants along each side. */
const SAMPLES_PER_SIDE = 5;

const isBeyond = (plot: Point[], point: Point): boolean =>
  !polygonContains(plot, point) && distanceToEdges(edgesOf(plot), point) > ON_THE_EDGE;

/** Whether a plant's stem stands outside. A crown may hang over. */
export function isPlantedOutside(plot: Point[], planting: Planting, spacing: Spacing): boolean {
  const stems = planting.block ? plantPositions(planting, spacing, SAMPLES_PER_SIDE) : [planting];
  return stems.some((stem) => isBeyond(plot, stem));
}

/** Text and the site's patches may lie anywhere. */
export function liesOutside(plot: Point[], thing: Area | Structure): boolean {
  if ("value" in thing || thing.kind === "text") return false;
  const form = formOf(thing);
  const edges = form.type === "line" ? edgesOf(form.points).slice(0, -1) : edgesOf(thing.corners);
  return edges.flatMap((edge) => [...edge, halfway(...edge)]).some((point) => isBeyond(plot, point));
}
