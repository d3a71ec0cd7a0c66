import { formOf, halfway, POINT_LIMITS, withForm } from "@hortulus/garden";
import type { Form, Point } from "@hortulus/garden";
import { commit } from "../actions.ts";
import type { Changes, Feature } from "../features.ts";
import type { MapEditor, View } from "../map-editor.ts";
import { onlyFeatureIn, selectedIn } from "../selection.ts";
import { withFills } from "./fills.ts";

type Pointed = Extract<Form, { points: Point[] }>;

export const reshaped = (before: Feature, form: Form): Changes => ({
  features: [{ before, after: withForm(before, form) }],
});

export function reshape(editor: MapEditor, feature: Feature, form: Form): void {
  commit(editor, withFills(editor.view.getState(), reshaped(feature, form)));
}

export const canAddCorner = ({ type, points }: Pointed): boolean => points.length < POINT_LIMITS[type][1];
export const canRemoveCorner = ({ type, points }: Pointed): boolean => points.length > POINT_LIMITS[type][0];

/** The corner that keys and fields act on. */
export interface Corner {
  feature: Feature;
  form: Pointed;
  index: number;
  at: Point;
}

export function activeCorner(state: Pick<View, "scene" | "selection" | "corner">): Corner | undefined {
  const { corner: index } = state;
  const feature = index === null ? undefined : onlyFeatureIn(selectedIn(state));
  const form = feature && formOf(feature);
  if (index === null || !feature || !form || !("points" in form)) return undefined;
  const at = form.points[index];
  return at && { feature, form, index, at };
}

/** Through the selected feature's corners, and then to none. */
export function stepCorner({ view }: MapEditor, step: 1 | -1): void {
  const state = view.getState();
  const feature = onlyFeatureIn(selectedIn(state));
  const form = feature && formOf(feature);
  if (!form || !("points" in form)) return;
  const next = (state.corner ?? (step === 1 ? -1 : form.points.length)) + step;
  view.setState({ corner: form.points[next] ? next : null });
}

export function moveCorner(editor: MapEditor, { feature, form, index }: Corner, to: Point): void {
  reshape(editor, feature, { ...form, points: form.points.with(index, to) });
}

/** Halfway to the next corner, or at a line's end to the one before. */
export function addCorner(editor: MapEditor, { feature, form, index, at }: Corner): void {
  if (!canAddCorner(form)) return;
  const isEnd = form.type === "line" && index === form.points.length - 1;
  const neighbour = form.points[isEnd ? index - 1 : (index + 1) % form.points.length] ?? at;
  const corner = isEnd ? index : index + 1;
  reshape(editor, feature, { ...form, points: form.points.toSpliced(corner, 0, halfway(at, neighbour)) });
  editor.view.setState({ corner });
}

export function removeCorner(editor: MapEditor, { feature, form, index }: Corner): void {
  if (!canRemoveCorner(form)) return;
  reshape(editor, feature, { ...form, points: form.points.toSpliced(index, 1) });
  editor.view.setState({ corner: Math.max(0, index - 1) });
}
