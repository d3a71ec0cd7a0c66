import { HortulusError, toHortulusError } from "./error.ts";

export interface CallOptions {
  signal?: AbortSignal;
  /** Milliseconds, in place of the client's. */
  timeout?: number;
}

/** Runs one call under its signal and its timeout, and turns whatever goes wrong into a `HortulusError`. */
export function guardCall<Result>(
  { url, signal, timeout }: CallOptions & { url: string },
  call: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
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
