import { isTRPCClientError } from "@trpc/client";
import type { TRPC_ERROR_CODE_KEY } from "@trpc/server";

/**
 * The server's tRPC code, or one of the SDK's own: `UNREACHABLE` when no Hortulus server answered,
 * `TIMEOUT` when it took too long, and `ABORTED` when the caller's signal stopped the call.
 */
export type HortulusErrorCode = TRPC_ERROR_CODE_KEY | "UNREACHABLE" | "ABORTED";

/** The only error that the SDK's calls throw. */
export class HortulusError extends Error {
  override readonly name = "HortulusError";
  readonly code: HortulusErrorCode;

  constructor(code: HortulusErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

/** An error as the server writes it. Something else on the way, such as a proxy, writes no code. */
export interface ServerError {
  message?: string;
  data?: { code?: TRPC_ERROR_CODE_KEY } | null;
}

export function fromServer(error: ServerError | undefined, cause?: unknown): HortulusError | undefined {
  const code = error?.data?.code;
  return code && new HortulusError(code, error.message ?? code, { cause });
}

export function toHortulusError(thrown: unknown, url: string): HortulusError {
  if (thrown instanceof HortulusError) return thrown;
  const answered = isTRPCClientError(thrown) ? fromServer(thrown, thrown) : undefined;
  return (
    answered ?? new HortulusError("UNREACHABLE", `No Hortulus server answered at ${url}.`, { cause: thrown })
  );
}
