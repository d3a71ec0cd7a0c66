import type { IncomingMessage } from "node:http";
import { TRPCError } from "@trpc/server";

/** Refuses at once if the announced length is too great, and else as soon as the body is. */
export async function readBody(
  request: IncomingMessage,
  { maxBytes, tooLarge }: { maxBytes: number; tooLarge: string },
): Promise<Buffer<ArrayBuffer>> {
  const refusal = (): TRPCError => new TRPCError({ code: "PAYLOAD_TOO_LARGE", message: tooLarge });
  if (Number(request.headers["content-length"]) > maxBytes) throw refusal();
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > maxBytes) break;
      chunks.push(chunk);
    }
  } catch (cause) {
    throw new TRPCError({ code: "CLIENT_CLOSED_REQUEST", message: "The request broke off.", cause });
  }
  if (size <= maxBytes) return Buffer.concat(chunks);
  // A client that cannot finish sending never gets to read the refusal.
  request.resume();
  throw refusal();
}
