import { readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import * as z from "zod";

// A server that holds the embedded database leaves its address in the data folder for the other commands,
// with a secret that makes whoever can read the file the operator.

const noticeSchema = z.object({ url: z.url(), secret: z.string() });
export type ServerNotice = z.infer<typeof noticeSchema>;

const noticePath = (dataDir: string): string => join(dataDir, "server.json");

export async function postNotice(dataDir: string, notice: ServerNotice): Promise<void> {
  // The mode applies only to a new file.
  await removeNotice(dataDir);
  await writeFile(noticePath(dataDir), JSON.stringify(notice), { mode: 0o600 });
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
