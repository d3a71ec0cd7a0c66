import { crossingsOf, distanceBetween, fromOwn, toOwn } from "@hortulus/garden";
import type { Edge, Frame } from "@hortulus/garden";
import type { Surroundings } from "./snapping.ts";

/** From a frame to the next edge, both across and down its own sides, and from a single plant to the nearest other. */
export function gapsAround(frame: Frame, { edges, stems }: Surroundings): Edge[] {
  const own = edges.map(([from, to]): Edge => [toOwn(frame, from), toOwn(frame, to)]);
  const toEdges = (["x", "y"] as const).flatMap((axis): Edge[] => {
    const [other, half] =
      axis === "x" ? (["y", frame.width / 2] as const) : (["x", frame.length / 2] as const);
    const [crossing] = crossingsOf(own, other, 0)
      // Rounding can make a gap of none slightly less.
      .filter((at) => Math.abs(at) > half - 1)
      .sort((a, b) => Math.abs(a) - Math.abs(b));
    const along = (at: number): Edge[0] => fromOwn(frame, { x: 0, y: 0, [axis]: at });
    return crossing === undefined ? [] : [[along(Math.sign(crossing) * half), along(crossing)]];
  });
  const [stem] =
    frame.width > 0
      ? []
      : stems.toSorted((a, b) => distanceBetween(a, frame.centre) - distanceBetween(b, frame.centre));
  return stem ? [...toEdges, [frame.centre, stem]] : toEdges;
}
