import { UnreadableFileError } from "@hortulus/import";
import { getTRPCErrorFromUnknown, TRPCError } from "@trpc/server";
import { ZodError } from "zod";

const MAX_ISSUES = 5;

function describeInput({ issues }: ZodError): string {
  return issues
    .slice(0, MAX_ISSUES)
    .map(({ path, message }) => `${path.join(".") || "input"}: ${message}`)
    .join("; ");
}

/** The error as a client may see it. Nothing unexpected gets out: it could hold SQL or paths. */
export function toClientError(thrown: unknown): TRPCError {
  const error = getTRPCErrorFromUnknown(thrown);
  const { cause } = error;
  const isBadInput = cause instanceof ZodError && error.code === "BAD_REQUEST";
  if (isBadInput) return new TRPCError({ code: "BAD_REQUEST", message: describeInput(cause), cause });
  if (cause instanceof UnreadableFileError)
    return new TRPCError({ code: "BAD_REQUEST", message: cause.message, cause });
  if (error.code !== "INTERNAL_SERVER_ERROR") return error;
  return new TRPCError({ code: error.code, message: "The server failed. Its log has the cause.", cause });
}

export function logIfUnexpected(error: TRPCError): void {
  if (error.code === "INTERNAL_SERVER_ERROR") console.error(error.cause ?? error);
}
