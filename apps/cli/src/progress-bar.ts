import type { ImportProgress } from "@hortulus/shared";

const WIDTH = 30;

/** Draws on standard error, and only on a terminal. */
export function showProgress({ step, fraction }: ImportProgress): void {
  if (!process.stderr.isTTY) return;
  const bar = "█".repeat(Math.round(fraction * WIDTH)).padEnd(WIDTH, "░");
  clearProgress();
  process.stderr.write(`${bar} ${String(Math.round(fraction * 100)).padStart(3)}% ${step}`);
}

export function clearProgress(): void {
  if (!process.stderr.isTTY) return;
  process.stderr.cursorTo(0);
  process.stderr.clearLine(0);
}
