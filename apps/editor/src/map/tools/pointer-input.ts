import type { Point } from "@hortulus/garden";
import { distance, pinned, toGarden, zoomed } from "../camera.ts";
import type { ScreenPoint } from "../camera.ts";
import { figuresAt } from "../hits.ts";
import { NO_GESTURE } from "../map-editor.ts";
import type { MapEditor } from "../map-editor.ts";
import { panning } from "./gestures.ts";
import type { Gesture, Pointer } from "./gestures.ts";
import { selecting } from "./selecting.ts";
import { aim, aimOf, usingTool } from "./tool-use.ts";

const MIDDLE_BUTTON = 1;
/** Pixels of a wheel's turn that double the scale. */
const WHEEL_PER_DOUBLING = 300;

export function pointerOf({ element, view }: MapEditor, event: PointerEvent | WheelEvent): Pointer {
  const frame = element?.getBoundingClientRect();
  const screen = { left: event.clientX - (frame?.left ?? 0), top: event.clientY - (frame?.top ?? 0) };
  const isFinger = "pointerType" in event && event.pointerType === "touch";
  return {
    screen,
    point: toGarden(view.getState().camera, screen),
    adds: event.shiftKey || event.ctrlKey || event.metaKey,
    isFree: event.altKey,
    isFinger,
    onNameOf:
      event.target instanceof Element
        ? event.target.closest<HTMLElement>("[data-name-of]")?.dataset.nameOf
        : undefined,
    reach: isFinger ? 14 : 7,
  };
}

const between = (a: ScreenPoint, b: ScreenPoint): ScreenPoint => ({
  left: (a.left + b.left) / 2,
  top: (a.top + b.top) / 2,
});

/** Escape ends what is running before anything else hears of it. */
export function onEscape(cancel: () => boolean, signal: AbortSignal): void {
  addEventListener("keydown", (event) => event.key === "Escape" && cancel() && event.stopPropagation(), {
    capture: true,
    signal,
  });
}

function startGesture(editor: MapEditor, from: Pointer): Gesture {
  const { name } = editor.view.getState().tool;
  return name === "select" || name === "marquee" ? selecting(editor, from) : usingTool(editor, from);
}

/** Turns the map's pointer events into gestures, until the signal is aborted. */
export function listenToPointers(editor: MapEditor, element: HTMLElement, signal: AbortSignal): void {
  const { view } = editor;
  const pressed = new Map<number, ScreenPoint>();
  let running: { gesture: Gesture; from: Pointer; hasMoved: boolean; points: Point[] } | null = null;

  function finish(): void {
    running = null;
    view.setState(NO_GESTURE);
  }

  /** Leaves no trace, not even the start of a row. */
  function cancel(): boolean {
    if (!running) return false;
    view.setState({ points: running.points });
    finish();
    return true;
  }

  function onDown(event: PointerEvent): void {
    if (event.button > MIDDLE_BUTTON) return;
    element.setPointerCapture(event.pointerId);
    // First, so that a field that is being edited is saved for the thing that it belongs to.
    element.focus({ preventScroll: true });
    const from = pointerOf(editor, event);
    pressed.set(event.pointerId, from.screen);
    cancel();
    // A second finger makes it a pinch.
    if (pressed.size > 1) return;
    running = {
      gesture: event.button === MIDDLE_BUTTON ? panning(editor, from) : startGesture(editor, from),
      from,
      hasMoved: false,
      points: view.getState().points,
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
      editor.pointer = to.point;
      if (tool.name === "select")
        view.setState({ hovered: figuresAt(scene, to.point, to.reach / camera.scale)[0] ?? null });
      else if (tool.name !== "marquee" && !(tool.name === "plant" && tool.isCarried))
        aim(editor, aimOf(editor, to), to.isFree);
      return;
    }
    pinch(event.pointerId, to.screen);
    pressed.set(event.pointerId, to.screen);
    if (!running || (!running.hasMoved && distance(running.from.screen, to.screen) < to.reach / 2)) return;
    if (!running.hasMoved) view.setState({ hovered: null, isDragging: true });
    running.hasMoved = true;
    running.gesture.drag(to);
  }

  function onUp(event: PointerEvent): void {
    pressed.delete(event.pointerId);
    if (event.type !== "pointerup") cancel();
    running?.gesture[running.hasMoved ? "drop" : "click"]?.();
    finish();
  }

  function onLeave(): void {
    editor.pointer = undefined;
    view.setState({ hovered: null, cursor: null, ...NO_GESTURE });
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
  element.addEventListener("pointerleave", onLeave, { signal });
  element.addEventListener("wheel", onWheel, { signal, passive: false });
  addEventListener("pointerdown", ({ pointerType }) => view.setState({ isTouch: pointerType === "touch" }), {
    capture: true,
    signal,
  });
  onEscape(cancel, signal);
}
