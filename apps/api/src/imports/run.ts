import { setImmediate } from "node:timers/promises";
import type { ImportOptions, ImportProgress } from "@hortulus/shared";
import type { OnProgress } from "../catalogue/derive.ts";

export interface ImportRun extends ImportOptions {
  /** Whose seed box it is. The local gardener's unless given. */
  userId?: number;
  onProgress?: (progress: ImportProgress) => void;
  /** Stops the import and leaves everything as it was. */
  signal?: AbortSignal;
}

/** Where each step starts and ends on the progress bar, from the time that it takes. */
const STEP_SHARES = {
  reading: [0, 0.1],
  comparing: [0.1, 0.2],
  saving: [0.2, 0.4],
  indexing: [0.4, 1],
} satisfies Record<ImportProgress["step"], [number, number]>;

export function progressOf(step: ImportProgress["step"], { onProgress, signal }: ImportRun): OnProgress {
  const [start, end] = STEP_SHARES[step];
  return async (done) => {
    onProgress?.({ step, fraction: start + (end - start) * done });
    // The embedded database never gives the event loop a turn, so nothing would be sent or heard.
    await setImmediate();
    signal?.throwIfAborted();
  };
}
