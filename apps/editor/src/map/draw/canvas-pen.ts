import { BADGE, DRAWING_SIZE, fillOf, OUTLINE } from "../../pictures/drawing.ts";
import type { Drawing } from "../../pictures/drawing.ts";
import type { Ink } from "./palette.ts";
import { BASELINE, indentOf } from "./pen.ts";
import type { Pen } from "./pen.ts";
import { fontOf, widthOf } from "./text.ts";

export type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

const symbolPaths = new Map<string, Path2D>();
const sprites = new Map<Drawing, Map<number, OffscreenCanvas>>();

/** Device pixels between the sizes that are kept of a drawing. */
const SPRITE_STEP = 4;

/** Copying a finished picture is many times quicker than tracing its paths again. */
function spriteOf(drawing: Drawing, radius: number): OffscreenCanvas {
  const side = SPRITE_STEP * Math.ceil((2 * radius * devicePixelRatio) / SPRITE_STEP);
  const sizes = sprites.get(drawing) ?? new Map<number, OffscreenCanvas>();
  const known = sizes.get(side);
  if (known) return known;
  const sprite = new OffscreenCanvas(side, side);
  sprites.set(drawing, sizes.set(side, sprite));
  const context = sprite.getContext("2d");
  if (!context) return sprite;
  const middle = DRAWING_SIZE / 2;
  context.scale(side / DRAWING_SIZE, side / DRAWING_SIZE);
  context.fillStyle = BADGE;
  context.arc(middle, middle, middle, 0, 2 * Math.PI);
  context.fill();
  Object.assign(context, {
    strokeStyle: OUTLINE.colour,
    lineWidth: OUTLINE.width,
    lineJoin: "round",
    lineCap: "round",
  });
  for (const [fill, data] of drawing) {
    const path = new Path2D(data);
    context.fillStyle = fillOf(fill);
    if (fill !== "line") context.fill(path);
    context.stroke(path);
  }
  return sprite;
}

export function canvasPen(context: Context): Pen {
  function paint(path: Path2D, { fill, stroke, width = 1, dash = [], isSolid }: Ink, scale: number): void {
    if (fill) {
      context.fillStyle = fill;
      context.fill(path, isSolid ? "nonzero" : "evenodd");
    }
    if (!stroke) return;
    Object.assign(context, { strokeStyle: stroke, lineWidth: width / scale, lineJoin: "round" });
    context.setLineDash(dash.map((length) => length / scale));
    context.stroke(path);
  }
  function at({ left, top }: { left: number; top: number }, degrees: number, draw: () => void): void {
    context.save();
    context.translate(left, top);
    context.rotate((degrees * Math.PI) / 180);
    draw();
    context.restore();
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
      paint(path, { ...ink, isSolid: true }, radius);
      context.restore();
    },
    dot({ left, top, radius }, fill) {
      // Setting a colour means parsing it, which costs more than the dot.
      if (fill !== dotFill) context.fillStyle = dotFill = fill;
      context.fillRect(left - radius, top - radius, 2 * radius, 2 * radius);
    },
    drawing(drawing, { left, top, radius }) {
      context.drawImage(spriteOf(drawing, radius), left - radius, top - radius, 2 * radius, 2 * radius);
    },
    text: (parts, point, style) =>
      at(point, style.rotation ?? 0, () => {
        let left = -indentOf(widthOf(parts, style.size), style);
        context.fillStyle = style.colour;
        for (const part of parts) {
          context.font = fontOf(part, style.size);
          context.fillText(part.text, left, style.size * BASELINE);
          left += widthOf([part], style.size);
        }
      }),
    picture: ({ bitmap }, place, opacity) =>
      at(place, place.rotation, () => {
        context.globalAlpha = opacity;
        context.drawImage(bitmap, -place.width / 2, -place.height / 2, place.width, place.height);
      }),
  };
}
