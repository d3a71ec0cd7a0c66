import {
  cornersOfFrame,
  formOf,
  frameAround,
  frameOf,
  outlineOf,
  plus,
  resizedFrame,
  sidesOf,
  totalLength,
  withForm,
} from "@hortulus/garden";
import type { Edge, Form, Point } from "@hortulus/garden";
import { useLanguage } from "../../i18n/language.ts";
import { newId } from "../../saving/new-id.ts";
import { chooseTool, commit, focusDetails } from "../actions.ts";
import { setText } from "../draw/text.ts";
import { BOUNDARY_ID, STARTS } from "../features.ts";
import type { Feature, FeatureStyle } from "../features.ts";
import { SELECT } from "../map-editor.ts";
import type { MapEditor, Tool } from "../map-editor.ts";
import { messages } from "../messages.ts";
import { select } from "../selection.ts";

export type DrawTool = Extract<Tool, { name: "draw" }>;

export const drawTool = (style: FeatureStyle): DrawTool => ({
  name: "draw",
  style,
  type: STARTS[style.kind].type,
});

/** Centimetres, of a line for a kind that is seldom one. */
const LINE_WIDTH = 60;

/** The form whose corners were set one by one. */
export function formThrough({ style, type }: DrawTool, points: Point[]): Form {
  const start = STARTS[style.kind];
  return type === "line"
    ? { type, points, width: start.type === "line" ? start.length : LINE_WIDTH }
    : { type: "polygon", points, rotation: 0 };
}

/** The form that one drag gives. */
export function formAcross(tool: DrawTool, ends: Edge): Form {
  const { type } = tool;
  if (type === "line") return formThrough(tool, ends);
  const frame = frameAround(ends, 0);
  return type === "polygon" ? formThrough(tool, cornersOfFrame(frame)) : { type, frame };
}

/** The kind's usual size, for a click or a key. */
export function usualForm(tool: DrawTool, centre: Point): Form {
  const { width, length } = STARTS[tool.style.kind];
  const half = { x: width / 2, y: tool.type === "line" ? 0 : length / 2 };
  return formAcross(tool, [plus(centre, { x: -half.x, y: -half.y }), plus(centre, half)]);
}

export function featureOf(style: FeatureStyle, form: Form): Feature {
  if (style.kind === "boundary") return { id: BOUNDARY_ID, kind: "boundary", ...outlineOf(form) };
  const { height } = STARTS[style.kind];
  return { ...style, id: newId(), ...outlineOf(form), ...(height !== undefined && { height }) } as Feature;
}

/** Centimetres. Anything less was a slip of the hand. */
const LEAST_SIDE = 2;

function hasSize(form: Form): boolean {
  if (form.type === "line") return totalLength(sidesOf(form)) >= LEAST_SIDE;
  const { width, length } = frameOf(form);
  return Math.min(width, length) >= LEAST_SIDE && (form.type !== "polygon" || form.points.length > 2);
}

/** The tool is put down, so that the new thing can be named and sized at once. */
function add(editor: MapEditor, after: Feature): void {
  commit(editor, { features: [{ after }] });
  chooseTool(editor, SELECT);
  select(editor, [after.id], { side: "details" });
}

export function addFeature(editor: MapEditor, { style }: DrawTool, form: Form): void {
  if (hasSize(form)) add(editor, featureOf(style, form));
}

/** A text keeps its letters' size, and takes the room that it needs. */
export function withText(feature: Feature, name: string): Feature {
  const frame = frameOf(formOf(feature));
  const { size } = setText(feature.name ?? "", frame);
  const { width, length } = setText(name, frame).extent;
  const sizes = { width: width * size, length: length * size };
  return withForm({ ...feature, name } as Feature, { type: "rectangle", frame: resizedFrame(frame, sizes) });
}

const NEW_TEXT_PX = 24;

export function addText(editor: MapEditor, centre: Point): void {
  const side = NEW_TEXT_PX / editor.view.getState().camera.scale;
  const frame = { centre, width: side, length: side, rotation: 0 };
  add(
    editor,
    withText(
      featureOf({ kind: "text" }, { type: "rectangle", frame }),
      messages[useLanguage.getState()].features.text,
    ),
  );
  focusDetails(editor);
}
