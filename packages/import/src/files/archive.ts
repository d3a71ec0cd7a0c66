import { Unzip, UnzipInflate, unzipSync } from "fflate";
import { MAX_UNPACKED_BYTES } from "../limits.ts";
import { UnreadableFileError } from "../plant-file.ts";
import { REFUSALS } from "./messages.ts";

/** Deflate packs at most about 1000 to 1, so one slice cannot get far past the limit. */
const SLICE_BYTES = 16 * 1024;

const isClutter = (path: string): boolean => /(?:^|\/)(?:__MACOSX\/|\.)|\/$/.test(path);

/** Counts what really comes out, since the sizes that an archive states may lie. */
function checkUnpackedSize(bytes: Uint8Array): void {
  let size = 0;
  const unzip = new Unzip((file) => {
    file.ondata = (_, chunk: Uint8Array | null) => void (size += chunk?.length ?? 0);
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let start = 0; start < bytes.length && size <= MAX_UNPACKED_BYTES; start += SLICE_BYTES) {
    unzip.push(bytes.subarray(start, start + SLICE_BYTES));
  }
  if (size > MAX_UNPACKED_BYTES) throw new UnreadableFileError(REFUSALS.manyUnpackedBytes);
}

/** The files of a ZIP archive by path, without what operating systems add. */
export function unpack(bytes: Uint8Array): Map<string, Uint8Array> {
  try {
    let stated = 0;
    unzipSync(bytes, { filter: ({ originalSize }) => (stated += originalSize) < 0 });
    if (stated > MAX_UNPACKED_BYTES) throw new UnreadableFileError(REFUSALS.manyUnpackedBytes);
    checkUnpackedSize(bytes);
    return new Map(Object.entries(unzipSync(bytes, { filter: ({ name }) => !isClutter(name) })));
  } catch (cause) {
    if (cause instanceof UnreadableFileError) throw cause;
    throw new UnreadableFileError(REFUSALS.damagedArchive, { cause });
  }
}
