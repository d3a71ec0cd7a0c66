import { nameToText } from "@hortulus/shared";
import type { NamePart } from "@hortulus/shared";

export const FONT_FAMILY = "'Source Sans 3 Variable', 'Source Sans 3', Helvetica, Arial, sans-serif";

export const plain = (text: string): NamePart[] => [{ text, italic: false }];

export const fontOf = ({ italic }: NamePart, size: number): string =>
  `${italic ? "italic " : ""}${size}px ${FONT_FAMILY}`;

/** Large, so that no letter's width is rounded. */
const MEASURED_AT = 100;
let ruler: OffscreenCanvasRenderingContext2D | null | undefined;

export function widthOf(parts: readonly NamePart[], size: number): number {
  const context = (ruler ??= new OffscreenCanvas(1, 1).getContext("2d"));
  if (!context) return (nameToText(parts).length * size) / 2;
  // A PDF is set without it.
  context.fontKerning = "none";
  return parts.reduce((sum, part) => {
    context.font = fontOf(part, MEASURED_AT);
    return sum + (context.measureText(part.text).width * size) / MEASURED_AT;
  }, 0);
}

/** Lines of at most that width. A word that is too long for one is cut. */
export function wrapped(parts: readonly NamePart[], size: number, width: number): NamePart[][] {
  const lines: NamePart[][] = [];
  let used = Infinity;
  function add(piece: NamePart): void {
    const needed = widthOf([{ ...piece, text: piece.text.trimEnd() }], size);
    const letters =
      needed > width ? Array.from(new Intl.Segmenter().segment(piece.text), ({ segment }) => segment) : [];
    if (letters.length > 1) return letters.forEach((text) => add({ ...piece, text }));
    if (used + needed > width) {
      lines.push([]);
      used = 0;
    }
    const line = lines.at(-1) ?? [];
    const last = line.at(-1);
    if (last?.italic === piece.italic) last.text += piece.text;
    else line.push({ ...piece });
    used += widthOf([piece], size);
  }
  for (const part of parts)
    for (const text of part.text.replace(/[^\S\u00a0]+/g, " ").match(/[^ ]+ ?| /g) ?? [])
      add({ ...part, text });
  return lines;
}

/** One line, which ends in an ellipsis if it had to be cut. */
export function shortened(parts: readonly NamePart[], size: number, width: number): NamePart[] {
  if (widthOf(parts, size) <= width) return [...parts];
  return [...(wrapped(parts, size, width - size)[0] ?? []), ...plain("…")];
}

/** In sizes of its letters: from line to line of a free text, and the longest that one gets. */
export const LINE_HEIGHT = 1.25;
const LONGEST_LINE = 16;

type Extent = { width: number; length: number };

/** A free text's lines, the `extent` that they take at size 1, and the largest `size` that fits the frame. */
export function setText(text: string, frame: Extent): { lines: NamePart[][]; extent: Extent; size: number } {
  const lines = wrapped(plain(text), 1, LONGEST_LINE);
  const extent = {
    width: Math.max(0, ...lines.map((line) => widthOf(line, 1))),
    length: Math.max(1, lines.length) * LINE_HEIGHT,
  };
  return { lines, extent, size: Math.min(frame.length / extent.length, frame.width / extent.width) };
}
