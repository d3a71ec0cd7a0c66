import { gardenFileSchema } from "@hortulus/shared";
import type { GardenFile } from "@hortulus/shared";

/** Hortulus writes UTF-8, and Windows' editors may save it again as UTF-16. */
function decode(bytes: Uint8Array): string {
  const encoding = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()] ?? "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new Error("Its text is not UTF-8.", { cause });
  }
}

/** The garden, or in English why the bytes are none. */
export function readGardenFile(bytes: Uint8Array): { garden: GardenFile } | { refusal: string } {
  try {
    const { data: garden, error } = gardenFileSchema.safeParse(JSON.parse(decode(bytes)));
    const { path = [], message = "" } = error?.issues[0] ?? {};
    return garden ? { garden } : { refusal: [path.join("."), message].filter(Boolean).join(": ") };
  } catch (error) {
    return { refusal: error instanceof Error ? error.message : String(error) };
  }
}
