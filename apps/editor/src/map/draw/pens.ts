import type { ScreenPoint } from "../camera.ts";
import type { Ink } from "./palette.ts";

/** The screen and the exported picture are drawn by the same code, each with its own pen. */
export interface Pen {
  /** Path data in pixels. */
  path(data: string, ink: Ink): void;
  /** Path data of radius 1. */
  symbol(data: string, place: ScreenPoint & { radius: number }, ink: Ink): void;
  /** For what is too small to have a shape. */
  dot(place: ScreenPoint & { radius: number }, fill: string): void;
}

const short = (value: number): number => Number(value.toPrecision(6));

export function polygonPath(corners: readonly ScreenPoint[]): string {
  return `M${corners.map(({ left, top }) => `${short(left)} ${short(top)}`).join("L")}Z`;
}

const symbolPaths = new Map<string, Path2D>();

export function canvasPen(context: CanvasRenderingContext2D): Pen {
  function paint(path: Path2D, { fill, stroke, width = 1, dash = [] }: Ink, scale: number): void {
    if (fill) {
      context.fillStyle = fill;
      context.fill(path);
    }
    if (!stroke) return;
    Object.assign(context, { strokeStyle: stroke, lineWidth: width / scale, lineJoin: "round" });
    context.setLineDash(dash.map((length) => length / scale));
    context.stroke(path);
  }
  let dotFill = "";
  return {
    path(data, ink) {
      dotFill = "";
      paint(new Path2D(data), ink, 1);
    },
    symbol(data, { left, top, radius }, ink) {
      const path = symbolPaths.get(data) ?? new Path2D(data);
      symbolPaths.set(data, path);
      context.save();
      context.transform(radius, 0, 0, radius, left, top);
      paint(path, ink, radius);
      context.restore();
    },
    dot({ left, top, radius }, fill) {
      // Setting a colour means parsing it, which costs more than the dot.
      if (fill !== dotFill) context.fillStyle = dotFill = fill;
      context.fillRect(left - radius, top - radius, 2 * radius, 2 * radius);
    },
  };
}

/** Drawing programs know neither `hsl()` nor opacity inside a colour. A canvas rewrites both. */
function plainColour(
  name: "fill" | "stroke",
  colour: string | undefined,
  context: CanvasRenderingContext2D | null,
): string {
  if (!colour || !context) return `${name}="${colour ?? "none"}"`;
  context.fillStyle = colour;
  const plain = context.fillStyle;
  const [, rgb, opacity] = /^rgba\((.*), ([\d.]+)\)$/.exec(plain) ?? [];
  return rgb ? `${name}="rgb(${rgb})" ${name}-opacity="${opacity}"` : `${name}="${plain}"`;
}

export function svgPen(elements: string[]): Pen {
  const context = document.createElement("canvas").getContext("2d");
  function attributes({ fill, stroke, width = 1, dash }: Ink, scale: number): string {
    const dashes = dash ? ` stroke-dasharray="${dash.map((length) => short(length / scale)).join(" ")}"` : "";
    return `${plainColour("fill", fill, context)} ${plainColour("stroke", stroke, context)} stroke-width="${short(width / scale)}"${dashes}`;
  }
  return {
    path: (data, ink) => void elements.push(`<path d="${data}" ${attributes(ink, 1)}/>`),
    symbol(data, { left, top, radius }, ink) {
      elements.push(
        `<path d="${data}" transform="translate(${short(left)} ${short(top)}) scale(${short(radius)})" ${attributes(ink, radius)}/>`,
      );
    },
    dot({ left, top, radius }, fill) {
      elements.push(
        `<circle cx="${short(left)}" cy="${short(top)}" r="${short(radius)}" ${plainColour("fill", fill, context)}/>`,
      );
    },
  };
}
