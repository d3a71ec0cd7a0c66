import { plus, times } from "@hortulus/garden";
import type { Point } from "@hortulus/garden";
import { currentLocale } from "../../i18n/locale.ts";
import {
  bringIntoView,
  chooseTool,
  DETAILS_ID,
  fitToView,
  focusDetails,
  focusMap,
  openDialog,
  viewCentre,
  ZOOM_STEP,
  zoomBy,
} from "../actions.ts";
import { roundLength } from "../camera.ts";
import {
  deleteThings,
  DIRECTIONS,
  duplicateSelected,
  moveSelected,
  setGrouped,
  turnSelected,
} from "../edit/arranging.ts";
import { copySelected, cutSelected, paste } from "../edit/clipboard.ts";
import { activeCorner, addCorner, moveCorner, removeCorner, stepCorner } from "../edit/corners.ts";
import { addFeature, drawTool, usualForm } from "../edit/drawing.ts";
import { isSetting } from "../features.ts";
import { SELECT } from "../map-editor.ts";
import type { MapEditor } from "../map-editor.ts";
import { countOf, listOf, select, selectedIn, withGroups } from "../selection.ts";
import { ANGLE_STEP } from "./snapping.ts";
import { aim, applyTool, finishDrawing } from "./tool-use.ts";

/** Centimetres that an arrow key moves by: with Alt, alone, and with Shift. */
const KEY_STEPS = {
  metric: { fine: 1, usual: 10, large: 100 },
  imperial: { fine: 2.54, usual: 15.24, large: 121.92 },
};

const ARROWS: Record<string, Point> = {
  ArrowLeft: DIRECTIONS.left,
  ArrowRight: DIRECTIONS.right,
  ArrowUp: DIRECTIONS.up,
  ArrowDown: DIRECTIONS.down,
};

const hasTool = ({ view }: MapEditor): boolean => !["select", "marquee"].includes(view.getState().tool.name);

/** Moves the tool's cursor, or else the corner, the selection or the view. */
function nudge(editor: MapEditor, direction: Point, { shiftKey, altKey }: KeyboardEvent): void {
  const state = editor.view.getState();
  const { units } = currentLocale();
  const by = times(direction, KEY_STEPS[units][altKey ? "fine" : shiftKey ? "large" : "usual"]);
  const corner = activeCorner(state);
  if (hasTool(editor)) {
    const cursor = plus(state.cursor ?? state.points.at(-1) ?? viewCentre(editor), by);
    aim(editor, cursor);
    bringIntoView(editor, cursor);
  } else if (corner) {
    moveCorner(editor, corner, plus(corner.at, by));
  } else if (countOf(selectedIn(state)) > 0) {
    moveSelected(editor, by);
  } else {
    const { camera } = state;
    editor.view.setState({
      camera: { ...camera, corner: plus(camera.corner, times(direction, roundLength(camera, 40, units))) },
    });
  }
}

/** Space is a click at the cursor. Enter is one too, but it ends a drawing, or makes one of the usual size. */
function confirm(editor: MapEditor, isEnter: boolean): void {
  const { tool, cursor, points } = editor.view.getState();
  const at = cursor ?? viewCentre(editor);
  if (!hasTool(editor)) focusDetails(editor);
  else if (!isEnter || tool.name !== "draw" || tool.style.kind === "text") applyTool(editor, at);
  else if (points.length > 0) finishDrawing(editor, tool);
  else addFeature(editor, tool, usualForm(tool, at));
}

/** Through the plantings from the top down, then the features. With `adds`, the selection grows. */
function selectNext(editor: MapEditor, step: 1 | -1, adds = false): void {
  const { scene, selection } = editor.view.getState();
  const downwards = (a: Point, b: Point): number => a.y - b.y || a.x - b.x;
  const things = [
    ...scene.figures.map(({ planting }) => planting).sort(downwards),
    ...scene.features
      .map(({ id, corners }) => ({ id, x: corners[0]?.x ?? 0, y: corners[0]?.y ?? 0 }))
      .sort(downwards),
  ];
  const latest = [...selection].at(-1);
  const current = things.findIndex(({ id }) => id === latest);
  const next = things.at(current === -1 ? Math.min(step, 0) : (current + step) % things.length);
  if (!next) return;
  chooseTool(editor, SELECT);
  select(editor, adds ? [...selection, next.id] : [next.id]);
  bringIntoView(editor, next);
}

/** What is selected with its groups, and the next time with the next thing too. */
function selectMore(editor: MapEditor): void {
  const state = editor.view.getState();
  const ids = new Set(withGroups(state.scene, listOf(selectedIn(state))));
  if (ids.size > state.selection.size) select(editor, ids);
  else selectNext(editor, 1, true);
}

function escape(editor: MapEditor): void {
  const { tool, points, corner } = editor.view.getState();
  if (points.length > 0) chooseTool(editor, tool);
  else if (tool.name !== "select") chooseTool(editor, SELECT);
  else if (corner !== null) editor.view.setState({ corner: null });
  else select(editor, [], { side: "plants" });
}

/** The last point set, or else the corner or the selection. */
function remove(editor: MapEditor): void {
  const state = editor.view.getState();
  const corner = activeCorner(state);
  if (state.points.length > 0) editor.view.setState({ points: state.points.slice(0, -1) });
  else if (corner) removeCorner(editor, corner);
  else deleteThings(editor, selectedIn(state));
}

type Action = () => void;

function withControl(editor: MapEditor, { shiftKey }: KeyboardEvent): Record<string, Action | undefined> {
  const { session, view } = editor;
  const isOnText = document.activeElement !== editor.element && getSelection()?.isCollapsed === false;
  return {
    z: () => (shiftKey ? session.redo() : session.undo()),
    y: () => session.redo(),
    d: () => duplicateSelected(editor),
    c: isOnText ? undefined : () => copySelected(editor),
    x: () => cutSelected(editor),
    v: () => paste(editor),
    g: () => setGrouped(editor, !shiftKey),
    a() {
      const { figures, features } = view.getState().scene;
      select(
        editor,
        listOf({ figures, features: features.filter((feature) => !isSetting(feature)) }).map(({ id }) => id),
      );
    },
  };
}

function onMap(editor: MapEditor, { shiftKey }: KeyboardEvent): Record<string, Action> {
  const step = shiftKey ? -1 : 1;
  return {
    enter: () => confirm(editor, true),
    " ": () => confirm(editor, false),
    n: () => selectNext(editor, step),
    a: () => selectMore(editor),
    c: () => stepCorner(editor, step),
    i() {
      const corner = activeCorner(editor.view.getState());
      if (corner) addCorner(editor, corner);
    },
    d: () => shiftKey && countOf(selectedIn(editor.view.getState())) > 0 && openDialog(editor, "repeat"),
    r: () => turnSelected(editor, step * ANGLE_STEP),
    ".": () => turnSelected(editor, 1),
    ",": () => turnSelected(editor, -1),
    v: () => chooseTool(editor, SELECT),
    b: () => chooseTool(editor, drawTool({ kind: "bed" })),
    p: () => chooseTool(editor, drawTool({ kind: "path" })),
    t: () => chooseTool(editor, drawTool({ kind: "text" })),
    m: () => chooseTool(editor, { name: "measure" }),
    "+": () => zoomBy(editor, ZOOM_STEP),
    "=": () => zoomBy(editor, ZOOM_STEP),
    "-": () => zoomBy(editor, 1 / ZOOM_STEP),
    "0": () => fitToView(editor),
  };
}

function actionFor(editor: MapEditor, event: KeyboardEvent): Action | undefined {
  const key = event.key.toLowerCase();
  const isOnMap = event.target === editor.element;
  const direction = ARROWS[event.key];
  if (direction)
    return isOnMap && !event.ctrlKey && !event.metaKey ? () => nudge(editor, direction, event) : undefined;
  if (event.altKey) return undefined;
  if (event.ctrlKey || event.metaKey) return withControl(editor, event)[key];
  if (key === "delete" || key === "backspace") return () => remove(editor);
  if (key === "?") return () => openDialog(editor, "keys");
  return isOnMap ? onMap(editor, event)[key] : undefined;
}

export function listenToKeys(editor: MapEditor, signal: AbortSignal): void {
  function onKeyDown(event: KeyboardEvent): void {
    const { isDragging, dialog } = editor.view.getState();
    const field =
      event.target instanceof Element &&
      event.target.closest("input:not([type=checkbox], [type=range]), textarea, select");
    if (event.defaultPrevented || isDragging || dialog) return;
    if (event.key === "Escape")
      return field && field.closest(`#${DETAILS_ID}`) ? focusMap(editor) : escape(editor);
    // In a field, Delete and Ctrl+Z belong to its text.
    const action = field ? undefined : actionFor(editor, event);
    if (!action) return;
    event.preventDefault();
    action();
  }
  addEventListener("keydown", onKeyDown, { signal });
}
