/** Pixels that a press may wander and still be a click. */
const CLICK_PX = 5;
const TAP_PX = 12;

/**
 * Calls `onPull` once the pressed pointer has moved away. A finger that goes up or down is scrolling
 * the list: the browser then cancels the pointer, and nothing is pulled.
 */
export function watchPull(press: PointerEvent, onPull: (event: PointerEvent) => void): void {
  const watching = new AbortController();
  const { signal } = watching;
  function onMove(event: PointerEvent): void {
    const [across, down] = [Math.abs(event.clientX - press.clientX), Math.abs(event.clientY - press.clientY)];
    const isPulled =
      press.pointerType === "touch" ? across > TAP_PX && across > down : Math.hypot(across, down) > CLICK_PX;
    if (event.pointerId !== press.pointerId || !isPulled) return;
    watching.abort();
    onPull(event);
  }
  addEventListener("pointermove", onMove, { signal });
  for (const end of ["pointerup", "pointercancel"]) addEventListener(end, () => watching.abort(), { signal });
}
