import type { IncomingMessage } from "node:http";
import { isIPv4 } from "node:net";
import { TRPCError } from "@trpc/server";

const PROXY_HEADERS = [
  "forwarded",
  "via",
  "x-forwarded-for",
  "x-forwarded-host",
  "x-forwarded-proto",
  "x-real-ip",
];

export function isLoopback(host: string): boolean {
  return (
    ["localhost", "::1", "[::1]"].includes(host.toLowerCase()) || (isIPv4(host) && host.startsWith("127."))
  );
}

function forbid(message: string): never {
  throw new TRPCError({ code: "FORBIDDEN", message });
}

/** Whoever reaches a server without accounts is its gardener, so only this machine may reach it. */
export function checkLocalAccess({ headers }: IncomingMessage): void {
  // A foreign name that resolves to this machine would let that site's pages in.
  if (!isLoopback(headers.host?.replace(/:\d+$/, "") ?? "")) {
    forbid("Without --public-url, this server answers only as localhost or 127.0.0.1.");
  }
  if (PROXY_HEADERS.some((name) => name in headers)) {
    forbid("Without --public-url, this server does not answer through a proxy.");
  }
}

export function refuseCrossSiteWrite({ headers, method }: IncomingMessage, publicUrl?: string): void {
  if (method === "GET" || method === "HEAD") return;
  const site = headers["sec-fetch-site"];
  const { origin } = headers;
  // A proxy may put its own name into `Host`.
  const isForeignOrigin =
    origin !== undefined && origin !== publicUrl && URL.parse(origin)?.host !== headers.host;
  if (isForeignOrigin || site === "cross-site" || site === "same-site") {
    forbid("A page of another site may not change anything here.");
  }
}
