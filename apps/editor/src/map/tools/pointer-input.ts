import type { PlantChoice } from "../../picker/picker-props.ts";
import { chooseTool, place } from "../actions.ts";
import { distance, pinned, toGarden, zoomed } from "../camera.ts";
import type { ScreenPoint } from "../camera.ts";
import { NO_GESTURE, SELECT } from "../map-editor.ts";
import type { MapEditor } from "../map-editor.ts";
import { figureAt } from "../scene.ts";
import { panning, startGesture } from "./gestures.ts";
import type { Gesture, Pointer } from "./gestures.ts";

const MIDDLE_BUTTON = 1;
/** Pixels of a wheel's turn that double the scale. */
const WHEEL_PER_DOUBLING = 300;

function pointerOf({ element, view }: MapEditor, event: PointerEvent | WheelEvent): Pointer {
  const frame = element?.getBoundingClientRect();
  const screen = { left: event.clientX - (frame?.left ?? 0), top: event.clientY - (frame?.top ?? 0) };
  const isFinger = "pointerType" in event && event.pointerType === "touch";
  return {
    screen,
    point: toGarden(view.getState().camera, screen),
    adds: event.shiftKey || event.ctrlKey || event.metaKey,
    reach: isFinger ? 14 : 7,
  };
}

const between = (a: ScreenPoint, b: ScreenPoint): ScreenPoint => ({
  left: (a.left + b.left) / 2,
  top: (a.top + b.top) / 2,
});

/** Escape ends what is running before anything else hears of it. */
function onEscape(cancel: () => boolean, signal: AbortSignal): void {
  addEventListener("keydown", (event) => event.key === "Escape" && cancel() && event.stopPropagation(), {
    capture: true,
    signal,
  });
}

/** Turns the map's pointer events into gestures, until the signal is aborted. */
export function listenToPointers(editor: MapEditor, element: HTMLElement, signal: AbortSignal): void {
  const { view } = editor;
  const pressed = new Map<number, ScreenPoint>();
  let running: { gesture: Gesture; from: Pointer; hasMoved: boolean } | null = null;

  function finish(): boolean {
    const wasRunning = running !== null;
    running = null;
    view.setState(NO_GESTURE);
    return wasRunning;
  }

  function onDown(event: PointerEvent): void {
    if (event.button > MIDDLE_BUTTON) return;
    element.setPointerCapture(event.pointerId);
    // First, so that a field that is being edited is saved for the thing that it belongs to.
    element.focus({ preventScroll: true });
    const from = pointerOf(editor, event);
    pressed.set(event.pointerId, from.screen);
    finish();
    // A second finger makes it a pinch.
    if (pressed.size > 1) return;
    running = {
      gesture: event.button === MIDDLE_BUTTON ? panning(editor, from) : startGesture(editor, from),
      from,
      hasMoved: false,
    };
  }

  function pinch(id: number, to: ScreenPoint): void {
    const from = pressed.get(id);
    const [, other] = [...pressed].find(([otherId]) => otherId !== id) ?? [];
    if (!from || !other || distance(from, other) === 0) return;
    const { camera } = view.getState();
    const scale = (camera.scale * distance(to, other)) / distance(from, other);
    view.setState({ camera: pinned(toGarden(camera, between(from, other)), between(to, other), scale) });
  }

  function onMove(event: PointerEvent): void {
    const to = pointerOf(editor, event);
    const { tool, scene, camera } = view.getState();
    if (!pressed.has(event.pointerId)) {
      if (tool.name === "select")
        view.setState({ hovered: figureAt(scene, to.point, to.reach / camera.scale) ?? null });
      else view.setState({ cursor: to.point });
      return;
    }
    pinch(event.pointerId, to.screen);
    pressed.set(event.pointerId, to.screen);
    if (!running || (!running.hasMoved && distance(running.from.screen, to.screen) < to.reach / 2)) return;
    if (!running.hasMoved) view.setState({ hovered: null });
    running.hasMoved = true;
    running.gesture.drag(to);
  }

  function onUp(event: PointerEvent): void {
    pressed.delete(event.pointerId);
    if (event.type === "pointerup") running?.gesture[running.hasMoved ? "drop" : "click"]?.();
    finish();
  }

  function onWheel(event: WheelEvent): void {
    event.preventDefault();
    // Firefox counts in lines, and a pinch on a touchpad comes as a small turn with Ctrl.
    const pixels =
      event.deltaY *
      (event.deltaMode === 0 ? 1 : 20) *
      (event.ctrlKey && Math.abs(event.deltaY) < 50 ? 4 : 1);
    view.setState(({ camera }) => ({
      camera: zoomed(camera, pointerOf(editor, event).screen, 2 ** (-pixels / WHEEL_PER_DOUBLING)),
      hovered: null,
    }));
  }

  element.addEventListener("pointerdown", onDown, { signal });
  element.addEventListener("pointermove", onMove, { signal });
  element.addEventListener("pointerup", onUp, { signal });
  element.addEventListener("pointercancel", onUp, { signal });
  element.addEventListener("pointerleave", () => view.setState({ hovered: null, cursor: null }), { signal });
  element.addEventListener("wheel", onWheel, { signal, passive: false });
  onEscape(finish, signal);
}

/** Follows a plant that was pulled out of the picker, and plants it if it is let go over the map. */
export function carry(editor: MapEditor, choice: PlantChoice, { pointerId }: PointerEvent): void {
  const carrying = new AbortController();
  const { signal } = carrying;
  const pointOnMap = (event: PointerEvent): Pointer["point"] | null =>
    editor.element?.contains(document.elementFromPoint(event.clientX, event.clientY))
      ? pointerOf(editor, event).point
      : null;

  function stop(): boolean {
    carrying.abort();
    chooseTool(editor, SELECT);
    return true;
  }
  function onEnd(event: PointerEvent): void {
    if (event.pointerId !== pointerId) return;
    const point = event.type === "pointerup" && pointOnMap(event);
    stop();
    if (point) place(editor, choice, point);
  }

  chooseTool(editor, { name: "plant", choice, isCarried: true });
  addEventListener(
    "pointermove",
    (event) => event.pointerId === pointerId && editor.view.setState({ cursor: pointOnMap(event) }),
    { signal },
  );
  addEventListener("pointerup", onEnd, { signal });
  addEventListener("pointercancel", onEnd, { signal });
  onEscape(stop, signal);
}
