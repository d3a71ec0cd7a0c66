import { HortulusError, toHortulusError } from "./error.ts";

export interface CallOptions {
  signal?: AbortSignal;
  /** In place of the client's: milliseconds, or text like `500ms`, `2m` or ISO 8601. */
  timeout?: number | string;
}

/** A timer holds 32 bits. Given more, it would fire at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

async function readTimeout(text: string): Promise<number> {
  // Loaded on first use, so that a page that gives numbers never pays for the Temporal polyfill.
  const { settingInMs } = await import("@hortulus/duration");
  return settingInMs("timeout", text);
}

/** Runs one call under its signal and its timeout, and turns whatever goes wrong into a `HortulusError`. */
export async function guardCall<Result>(
  { url, signal, timeout: given }: CallOptions & { url: string },
  call: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const timeout =
    typeof given === "string"
      ? await readTimeout(given).catch((cause: Error) => {
          throw new HortulusError("BAD_REQUEST", cause.message, { cause });
        })
      : given;
  if (timeout !== undefined && !(timeout > 0 && timeout <= LONGEST_TIMER_MS)) {
    throw new HortulusError("BAD_REQUEST", `timeout: must be above 0 and at most ${LONGEST_TIMER_MS} ms.`);
  }
  return new Promise((resolve, reject) => {
    const controller = new AbortController();
    // Rejects by itself: a batch goes on until all of its calls are aborted.
    const stop = (error: HortulusError): void => {
      cleanUp();
      reject(error);
      controller.abort(error);
    };
    const onAbort = (): void =>
      stop(new HortulusError("ABORTED", "The call was aborted.", { cause: signal?.reason }));
    const onTimeout = (): void =>
      stop(new HortulusError("TIMEOUT", `${url} did not answer within ${timeout} ms.`));
    const timer = timeout === undefined ? undefined : setTimeout(onTimeout, timeout);
    const cleanUp = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", onAbort);
    };

    if (signal?.aborted) return onAbort();
    signal?.addEventListener("abort", onAbort);
    call(controller.signal)
      .finally(cleanUp)
      .then(resolve, (thrown: unknown) => reject(toHortulusError(thrown, url)));
  });
}
