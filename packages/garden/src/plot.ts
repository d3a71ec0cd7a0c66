import type { Area, GardenSettings, Planting, Structure } from "@hortulus/shared";
import { formOf, sidesOf } from "./forms.ts";
import { cornersOf, distanceToEdges, edgesOf, halfway, polygonContains } from "./geometry.ts";
import type { Point } from "./geometry.ts";
import { sampledStems } from "./spacing.ts";
import type { Spacing } from "./spacing.ts";

export type PlotSettings = Pick<GardenSettings, "width" | "length" | "boundary">;

export const plotOf = ({ width, length, boundary }: PlotSettings): Point[] =>
  boundary ?? cornersOf({ left: 0, top: 0, right: width, bottom: length });

/** Centimetres over the edge that still count as on it, since a fence or hedge is drawn along it. */
const ON_THE_EDGE = 10;

const isBeyond = (plot: Point[], point: Point): boolean =>
  !polygonContains(plot, point) && distanceToEdges(edgesOf(plot), point) > ON_THE_EDGE;

/** Whether a plant's stem stands outside. A crown may hang over. */
export function isPlantedOutside(plot: Point[], planting: Planting, spacing: Spacing): boolean {
  return sampledStems(planting, spacing).some((stem) => isBeyond(plot, stem));
}

/** Text and the site's patches may lie anywhere. */
export function liesOutside(plot: Point[], thing: Area | Structure): boolean {
  if ("value" in thing || thing.kind === "text") return false;
  const form = formOf(thing);
  const edges = form.type === "line" ? sidesOf(form) : edgesOf(thing.corners);
  return edges.flatMap((edge) => [...edge, halfway(...edge)]).some((point) => isBeyond(plot, point));
}
