import type { PlantChoice } from "../../picker/picker-props.ts";
import { chooseTool } from "../actions.ts";
import { SELECT } from "../map-editor.ts";
import type { MapEditor } from "../map-editor.ts";
import type { Pointer } from "./gestures.ts";
import { onEscape, pointerOf } from "./pointer-input.ts";
import { aim, aimOf, applyTool } from "./tool-use.ts";

/** Follows a plant that was pulled out of the picker, and plants it if it is let go over the map. */
export function carry(editor: MapEditor, choice: PlantChoice, { pointerId }: PointerEvent): void {
  const carrying = new AbortController();
  const { signal } = carrying;
  const onMap = (event: PointerEvent): Pointer | undefined =>
    editor.element?.contains(document.elementFromPoint(event.clientX, event.clientY))
      ? pointerOf(editor, event)
      : undefined;

  function stop(): boolean {
    carrying.abort();
    chooseTool(editor, SELECT);
    return true;
  }
  function onMove(event: PointerEvent): void {
    if (event.pointerId !== pointerId) return;
    const pointer = onMap(event);
    aim(editor, pointer ? aimOf(editor, pointer) : null, pointer?.isFree);
  }
  function onEnd(event: PointerEvent): void {
    if (event.pointerId !== pointerId) return;
    const pointer = event.type === "pointerup" && onMap(event);
    if (pointer) applyTool(editor, aimOf(editor, pointer), { isFree: pointer.isFree });
    stop();
  }

  chooseTool(editor, { name: "plant", choice, isCarried: true });
  editor.view.setState({ layout: "fill" });
  addEventListener("pointermove", onMove, { signal });
  addEventListener("pointerup", onEnd, { signal });
  addEventListener("pointercancel", onEnd, { signal });
  onEscape(stop, signal);
}
