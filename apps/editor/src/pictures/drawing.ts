const COLOURS = {
  red: "#e2483a",
  wine: "#9c2a4d",
  pink: "#f29ab0",
  orange: "#f2932e",
  peach: "#f8bd8c",
  yellow: "#f7d23e",
  cream: "#f5ebc8",
  white: "#ffffff",
  tan: "#d8b078",
  brown: "#94633a",
  lime: "#c3e07a",
  green: "#67b04b",
  forest: "#35793f",
  sage: "#a3c2a6",
  blue: "#5b7fd0",
  lilac: "#b79be0",
  purple: "#70449b",
  black: "#3b3345",
};

/** Every shape has an outline, so that a picture holds in black and white. */
export const OUTLINE = { colour: "#2c3325", width: 1 };

/** The side of the square that a drawing is made in. It keeps to the circle inside. */
export const DRAWING_SIZE = 32;

/** SVG path data from the back to the front, each with its fill. A `line` has none. */
export type Drawing = readonly (readonly [fill: keyof typeof COLOURS | "line", path: string])[];

export const fillOf = (fill: Drawing[number][0]): string => (fill === "line" ? "none" : COLOURS[fill]);

/** The disc behind a drawing, light in both themes, so that its outline shows. */
export const BADGE = "#f6f5e4";
