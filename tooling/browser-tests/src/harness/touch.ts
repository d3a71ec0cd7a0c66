import type { Page } from "playwright-core";

export interface Point {
  x: number;
  y: number;
}

const STEPS = 10;
/** A finger that rests before it lifts starts no fling, which would swallow the next tap. */
const REST_MS = 200;

/** Real touch input, which scrolls and cancels pointers as a screen does. One stroke for each finger. */
export async function swipe(page: Page, ...strokes: { from: Point; to: Point }[]): Promise<void> {
  const session = await page.context().newCDPSession(page);
  for (let step = 0; step <= STEPS; step++) {
    const touchPoints = strokes.map(({ from, to }, id) => ({
      id,
      x: from.x + ((to.x - from.x) * step) / STEPS,
      y: from.y + ((to.y - from.y) * step) / STEPS,
    }));
    await session.send("Input.dispatchTouchEvent", {
      type: step === 0 ? "touchStart" : "touchMove",
      touchPoints,
    });
  }
  await page.waitForTimeout(REST_MS);
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await session.detach();
}
