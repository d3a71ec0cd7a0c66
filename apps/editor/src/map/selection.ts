import { useMemo } from "react";
import { useView } from "./map-editor.ts";
import type { View } from "./map-editor.ts";
import type { Scene } from "./scene.ts";

export type Selected = Pick<Scene, "figures" | "areas">;

/** Ids of things that are gone or hidden stay in the selection, and count for nothing. */
export function selectedIn({ scene, selection }: Pick<View, "scene" | "selection">): Selected {
  return {
    figures: selection.size > 0 ? scene.figures.filter(({ planting }) => selection.has(planting.id)) : [],
    areas: scene.areas.filter(({ id }) => selection.has(id)),
  };
}

export const countOf = ({ figures, areas }: Selected): number => figures.length + areas.length;

export function useSelected(): Selected {
  const scene = useView((view) => view.scene);
  const selection = useView((view) => view.selection);
  return useMemo(() => selectedIn({ scene, selection }), [scene, selection]);
}
