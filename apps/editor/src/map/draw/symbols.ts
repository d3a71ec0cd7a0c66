import type { PlantKind } from "@hortulus/garden";

// Each kind of plant seen from above, as SVG path data of radius 1.

function polar(turns: number, radius: number): string {
  const angle = 2 * Math.PI * turns;
  return `${(radius * Math.sin(angle)).toFixed(3)} ${(-radius * Math.cos(angle)).toFixed(3)}`;
}

const around = (count: number, part: (from: number, step: number) => string): string =>
  Array.from({ length: count }, (_, index) => part(index / count, 1 / count)).join("");

/** An outline of so many lobes, which meet at `inner` and reach to 1. */
function lobed(count: number, inner: number, roundness: number): string {
  const outer =
    (4 - inner * Math.cos(Math.PI / count)) / 3 / Math.cos((1 - 2 * roundness) * (Math.PI / count));
  const lobe = (from: number, step: number): string =>
    `C${polar(from + step * roundness, outer)} ${polar(from + step * (1 - roundness), outer)} ${polar(from + step, inner)}`;
  return `M${polar(0, inner)}${around(count, lobe)}Z`;
}

const circle = (radius: number): string =>
  `M0 ${-radius}a${radius} ${radius} 0 1 0 0 ${2 * radius}a${radius} ${radius} 0 1 0 0 ${-2 * radius}Z`;

export const SYMBOLS: Record<PlantKind, { outline: string; detail: string }> = {
  tree: {
    outline: lobed(15, 0.92, 0.15),
    detail:
      circle(0.04) +
      around(
        5,
        (from) =>
          `M${polar(from, 0.04)}L${polar(from + 0.02, 0.56)}M${polar(from + 0.017, 0.3)}L${polar(from + 0.085, 0.48)}`,
      ),
  },
  shrub: {
    outline: lobed(6, 0.76, 0.08),
    detail: around(6, (from) => `M${polar(from, 0.14)}L${polar(from, 0.5)}`),
  },
  herb: {
    outline: circle(1),
    detail: "",
  },
  climber: {
    outline: `M${polar(0, 1)}${around(4, (from, step) => `Q${polar(from + step / 2, 0.85)} ${polar(from + step, 1)}`)}Z`,
    detail: "M0 0a.1 .1 0 0 1 .2 0a.2 .2 0 0 1-.4 0a.3 .3 0 0 1 .6 0a.4 .4 0 0 1-.4 .4",
  },
};

export const WARNING_SIGN = { outline: "M0-1L1.1 .85H-1.1Z", detail: "M0-.35V.2M0 .45V.6" };

export const NORTH_ARROW = [
  { x: 0, y: -1 },
  { x: 0.6, y: 0.9 },
  { x: 0, y: 0.5 },
  { x: -0.6, y: 0.9 },
];
