import { centreOf } from "@hortulus/garden";
import type { Box } from "@hortulus/garden";
import { formatLength } from "../../i18n/format.ts";
import { convert } from "../../i18n/units.ts";
import type { Locale, UnitSystem } from "../../i18n/units.ts";
import type { Camera, Size } from "../camera.ts";

/** Millimetres, upright. */
export const PAPERS = {
  A4: { width: 210, height: 297 },
  A3: { width: 297, height: 420 },
  Letter: { width: 215.9, height: 279.4 },
};
export type Paper = keyof typeof PAPERS;

/** A page is drawn in units of a quarter millimetre, which are about a screen's pixels. */
export const PER_MM = 4;
/** What a home printer cannot reach. */
export const MARGIN = 9 * PER_MM;
export const FOOTER = 13 * PER_MM;
/** Around the garden, for signs and numbers at its edge. */
const RIM = 3 * PER_MM;
/** What neighbouring pages share, to glue them by. */
const OVERLAP = 10 * PER_MM;
const MAX_TILES = 48;

/** One to so many. The imperial ones are whole feet to the inch. */
const SCALES: Record<UnitSystem, number[]> = {
  metric: [
    10, 20, 25, 50, 75, 100, 150, 200, 250, 500, 750, 1000, 2000, 5000, 10_000, 20_000, 50_000, 100_000,
    200_000,
  ],
  imperial: [1, 2, 3, 4, 5, 8, 10, 16, 20, 30, 40, 50, 100, 200, 500, 1000, 2000, 5000, 20_000].map(
    (feet) => 12 * feet,
  ),
};

export function formatScale(denominator: number, locale: Locale): string {
  const inches =
    locale.units === "imperial"
      ? ` (1\u00a0in = ${formatLength(convert(denominator, "in", "cm"), locale)})`
      : "";
  return `1:${denominator}${inches}`;
}

export interface Tiling {
  denominator: number;
  page: Size;
  /** The part of a page that shows the garden. */
  window: Size;
  rows: number;
  columns: number;
  /** Shows the whole garden as on one large page. */
  camera: Camera;
  /** Of the garden on that. */
  extent: Size;
}

export const tileCount = ({ rows, columns }: Tiling): number => rows * columns;

function tilingOn(page: Size, bounds: Box, denominator: number): Tiling {
  const scale = (10 * PER_MM) / denominator;
  const window = { width: page.width - 2 * MARGIN, height: page.height - 2 * MARGIN - FOOTER };
  const extent = {
    width: (bounds.right - bounds.left) * scale + 2 * RIM,
    height: (bounds.bottom - bounds.top) * scale + 2 * RIM,
  };
  const count = (side: keyof Size): number =>
    Math.max(1, Math.ceil((extent[side] - OVERLAP) / (window[side] - OVERLAP)));
  const [columns, rows] = [count("width"), count("height")];
  const covered = columns * (window.width - OVERLAP) + OVERLAP;
  const corner = { x: centreOf(bounds).x - covered / 2 / scale, y: bounds.top - RIM / scale };
  return { denominator, page, window, rows, columns, camera: { corner, scale }, extent };
}

/** Upright, unless lying down saves pages. */
function tilingAt(paper: Paper, bounds: Box, denominator: number): Tiling {
  const [short, long] = [PAPERS[paper].width * PER_MM, PAPERS[paper].height * PER_MM];
  const upright = tilingOn({ width: short, height: long }, bounds, denominator);
  const lying = tilingOn({ width: long, height: short }, bounds, denominator);
  return tileCount(lying) < tileCount(upright) ? lying : upright;
}

/** The largest scale that fits one page, and then the larger ones that need several. */
export function tilingsOf(paper: Paper, bounds: Box, units: UnitSystem): [Tiling, ...Tiling[]] {
  const all = SCALES[units].map((denominator) => tilingAt(paper, bounds, denominator));
  const onePage =
    all.find((tiling) => tileCount(tiling) === 1) ?? tilingAt(paper, bounds, Math.max(...SCALES[units]));
  const tiled = all.filter(
    (tiling) => tiling.denominator < onePage.denominator && tileCount(tiling) <= MAX_TILES,
  );
  return [onePage, ...tiled.reverse()];
}

/** Where a page's window lies on the one large page. */
export const tileOffset = (
  { window }: Tiling,
  row: number,
  column: number,
): { left: number; top: number } => ({
  left: column * (window.width - OVERLAP),
  top: row * (window.height - OVERLAP),
});
