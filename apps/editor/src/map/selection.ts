import {
  canHold,
  cornersOf,
  formOf,
  frameAround,
  frameOf,
  liesIn,
  plantingFrame,
  plantingsIn,
} from "@hortulus/garden";
import type { Frame } from "@hortulus/garden";
import { useMemo } from "react";
import { featuresOf, isSetting } from "./features.ts";
import type { Feature } from "./features.ts";
import { useView } from "./map-editor.ts";
import type { MapEditor, View } from "./map-editor.ts";
import { boundsOf } from "./scene.ts";
import type { Scene, Things } from "./scene.ts";

/** Ids of things that are gone or hidden stay in the selection, and count for nothing. */
export function selectedIn({ scene, selection }: Pick<View, "scene" | "selection">): Things {
  return {
    figures: selection.size > 0 ? scene.figures.filter(({ planting }) => selection.has(planting.id)) : [],
    features: scene.features.filter(({ id }) => selection.has(id)),
  };
}

export const countOf = ({ figures, features }: Things): number => figures.length + features.length;

export const listOf = ({ figures, features }: Things): { id: string; groupId?: string }[] => [
  ...figures.map(({ planting }) => planting),
  ...features,
];

export const onlyFeatureIn = (things: Things): Feature | undefined =>
  countOf(things) === 1 ? things.features[0] : undefined;

export function useSelected(): Things {
  const scene = useView((view) => view.scene);
  const selection = useView((view) => view.selection);
  return useMemo(() => selectedIn({ scene, selection }), [scene, selection]);
}

export function select({ view }: MapEditor, ids: Iterable<string>, more: Partial<View> = {}): void {
  view.setState({ selection: new Set(ids), corner: null, ...more });
}

/** The ids of the things, and of all that are grouped with them. */
export function withGroups(scene: Scene, things: readonly { id: string; groupId?: string }[]): string[] {
  const groups = new Set(things.flatMap(({ groupId }) => groupId ?? []));
  const mates = groups.size > 0 ? listOf(scene).filter(({ groupId }) => groupId && groups.has(groupId)) : [];
  return [...things, ...mates].map(({ id }) => id);
}

/** The things, and after them what their beds and greenhouses hold, also on hidden layers. */
export function withContents({ garden, figureOf }: Scene, things: Things): Things {
  const holders = things.features.filter(canHold);
  if (holders.length === 0) return things;
  const inner = featuresOf(garden).filter(
    (feature) =>
      !isSetting(feature) && !("value" in feature) && holders.some((holder) => liesIn(holder, feature)),
  );
  const planted = holders
    .flatMap((holder) => plantingsIn(holder, garden))
    .flatMap((planting) => figureOf(planting) ?? []);
  return {
    figures: [...new Set([...things.figures, ...planted])],
    features: [...new Set([...things.features, ...inner])],
  };
}

/** One thing's own frame, or an upright one around several. */
export function frameOfThings(things: Things): Frame {
  const [feature, figure] = countOf(things) === 1 ? [things.features[0], things.figures[0]] : [];
  if (feature) return frameOf(formOf(feature));
  return figure
    ? plantingFrame(figure.planting, figure.spread.centimetres)
    : frameAround(cornersOf(boundsOf(things)), 0);
}
