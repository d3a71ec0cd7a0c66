import { readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import * as z from "zod";

// A server that holds the embedded database leaves its address in the data folder for the other commands.

const noticeSchema = z.object({ url: z.url() });
export type ServerNotice = z.infer<typeof noticeSchema>;

const noticePath = (dataDir: string): string => join(dataDir, "server.json");

export function postNotice(dataDir: string, notice: ServerNotice): Promise<void> {
  return writeFile(noticePath(dataDir), JSON.stringify(notice), { mode: 0o600 });
}

/** Whoever takes the folder's lock calls this first, since a killed server leaves its notice behind. */
export function removeNotice(dataDir: string): Promise<void> {
  return rm(noticePath(dataDir), { force: true });
}

export async function readNotice(dataDir: string): Promise<ServerNotice | null> {
  try {
    return noticeSchema.parse(JSON.parse(await readFile(noticePath(dataDir), "utf8")));
  } catch {
    return null;
  }
}
