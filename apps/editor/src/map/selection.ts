import { cornersOf, formOf, frameAround, frameOf, plantingFrame } from "@hortulus/garden";
import type { Frame } from "@hortulus/garden";
import { useMemo } from "react";
import { contentsOf } from "./contents.ts";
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

/** What the beds among them hold is settled now, unless it is given, so that they pick up nothing on their way. */
export function select({ view }: MapEditor, ids: Iterable<string>, more: Partial<View> = {}): void {
  const { scene, selection: former, contents: held } = view.getState();
  const selection = new Set(ids);
  const isSame = selection.size === former.size && [...selection].every((id) => former.has(id));
  const contents =
    more.contents ??
    (isSame
      ? held
      : contentsOf(
          scene,
          scene.features.filter(({ id }) => selection.has(id)),
        ));
  view.setState({ selection, contents, corner: null, ...more });
}

/** The ids of the things, and of all that are grouped with them. */
export function withGroups(scene: Scene, things: readonly { id: string; groupId?: string }[]): string[] {
  const groups = new Set(things.flatMap(({ groupId }) => groupId ?? []));
  const mates = groups.size > 0 ? listOf(scene).filter(({ groupId }) => groupId && groups.has(groupId)) : [];
  return [...things, ...mates].map(({ id }) => id);
}

/** One thing's own frame, or an upright one around several. */
export function frameOfThings(things: Things): Frame {
  const [feature, figure] = countOf(things) === 1 ? [things.features[0], things.figures[0]] : [];
  if (feature) return frameOf(formOf(feature));
  return figure
    ? plantingFrame(figure.planting, figure.spread.centimetres)
    : frameAround(cornersOf(boundsOf(things)), 0);
}
