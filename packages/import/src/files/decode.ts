import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { UnreadableFileError } from "../plant-file.ts";
import type { Wording } from "../wording.ts";
import { garbledText, guessedEncoding, REFUSALS, unknownEncoding } from "./messages.ts";

export interface Decoded {
  text: string;
  /** Set where the encoding is a guess that the user should check. */
  doubt?: Wording;
}

// What plant lists really hold beyond ASCII. The code page that turns most bytes into these is the file's.
const USUAL = /[äöüÄÖÜßéèêëáàâçñíóúôïåæøœÉ]/g;
const USUAL_SIGNS = /(?<!\p{L})[©®°×–—‘“„½µ\u00a0]|[®™°’”“…\u00a0](?!\p{L})|’s/gu;
const CODE_PAGES = ["windows-1252", "macintosh", "cp850"];

function markedEncoding(bytes: Buffer): string | undefined {
  const mark = bytes.toString("hex", 0, 4);
  if (mark === "fffe0000" || mark === "0000feff") return "utf-32";
  if (mark.startsWith("fffe") || mark.startsWith("feff")) return "utf-16";
  // Without a mark, UTF-16 shows in the NUL beside every ASCII letter.
  const head = bytes.subarray(0, 400);
  const zeros = (parity: number): number =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zeros(1) > head.length / 4 && zeros(0) === 0) return "utf-16le";
  return zeros(0) > head.length / 4 && zeros(1) === 0 ? "utf-16be" : undefined;
}

/** Files pasted together hold UTF-8 and a code page: by line, or by word where a line has a UTF-8 accent. */
function piecesOf(bytes: Buffer): Buffer[] {
  return bytes
    .toString("latin1")
    .split(/(?<=[\r\n])/)
    .flatMap((line) => (/\xc3[\x80-\xbf]/.test(line) ? line.split(/(?<=[ ,;\t])/) : line))
    .map((piece) => Buffer.from(piece, "latin1"));
}

function decodeLegacy(bytes: Buffer): Decoded {
  const pieces = piecesOf(bytes);
  const legacy = Buffer.concat(pieces.filter((piece) => !isUtf8(piece)));
  const plausibility = (page: string): number => {
    const text = iconv.decode(legacy, page);
    return (text.match(USUAL)?.length ?? 0) + (text.match(USUAL_SIGNS)?.length ?? 0);
  };
  const [page = "windows-1252"] = CODE_PAGES.toSorted((a, b) => plausibility(b) - plausibility(a));
  const text = pieces
    .map((piece) => (isUtf8(piece) ? piece.toString() : iconv.decode(piece, page)))
    .join("")
    .replace(/^\ufeff/, "");
  // Whole words of accented letters are another alphabet.
  const isSure =
    page === "windows-1252" &&
    !/[\xc0-\xff]{4}/.test(legacy.toString("latin1")) &&
    plausibility(page) * 2 >= legacy.filter((byte) => byte > 127).length;
  return isSure ? { text } : { text, doubt: guessedEncoding(page) };
}

export function decodeText(content: Uint8Array, encoding?: string): Decoded {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  const chosen = encoding ?? markedEncoding(bytes) ?? (isUtf8(bytes) ? "utf-8" : undefined);
  if (chosen !== undefined && !iconv.encodingExists(chosen)) {
    throw new UnreadableFileError(unknownEncoding(chosen));
  }
  const decoded = chosen === undefined ? decodeLegacy(bytes) : { text: iconv.decode(bytes, chosen) };
  // DOS ends a file with Ctrl+Z, and some exports pad theirs with NUL.
  // oxlint-disable-next-line no-control-regex
  const text = decoded.text.replace(/(?<![\0\x1a])[\0\x1a]+$/, "");
  if (text.slice(0, 2000).split("\0").length > 5) {
    throw new UnreadableFileError(REFUSALS.binary);
  }
  const garbled = /Ã[¤¶¼©Ÿ„–œ]|â€[™˜œ“]|\ufffd/.exec(text)?.[0];
  return { text, doubt: decoded.doubt ?? (garbled ? garbledText(garbled) : undefined) };
}
