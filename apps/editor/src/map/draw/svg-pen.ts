import { escapeMarkup } from "@hortulus/shared";
import { BADGE, DRAWING_SIZE, fillOf, OUTLINE } from "../../pictures/drawing.ts";
import type { Drawing } from "../../pictures/drawing.ts";
import type { ScreenPoint } from "../camera.ts";
import type { Ink } from "./palette.ts";
import { BASELINE, indentOf, short } from "./pen.ts";
import type { Pen } from "./pen.ts";
import { widthOf } from "./text.ts";

const plainColours = new Map<string, string>();

/** Drawing programs know neither `hsl()` nor opacity inside a colour. A canvas rewrites both. */
function colourAttribute(name: "fill" | "stroke", colour: string | undefined): string {
  if (!colour) return `${name}="none"`;
  if (!plainColours.has(colour)) {
    const context = new OffscreenCanvas(1, 1).getContext("2d");
    if (context) context.fillStyle = colour;
    plainColours.set(colour, typeof context?.fillStyle === "string" ? context.fillStyle : colour);
  }
  const plain = plainColours.get(colour) ?? colour;
  const [, rgb, opacity] = /^rgba\((.*), ([\d.]+)\)$/.exec(plain) ?? [];
  return rgb ? `${name}="rgb(${rgb})" ${name}-opacity="${opacity}"` : `${name}="${plain}"`;
}

function inkAttributes({ fill, stroke, width = 1, dash }: Ink, scale: number): string {
  const dashes = dash ? ` stroke-dasharray="${dash.map((length) => short(length / scale)).join(" ")}"` : "";
  return `${colourAttribute("fill", fill)} ${colourAttribute("stroke", stroke)} stroke-width="${short(width / scale)}"${dashes}`;
}

const moveTo = ({ left, top }: ScreenPoint, degrees = 0): string =>
  `translate(${short(left)} ${short(top)})${degrees === 0 ? "" : ` rotate(${short(degrees)})`}`;

function definitionOf(drawing: Drawing, id: string): string {
  const middle = DRAWING_SIZE / 2;
  const paths = drawing.map(([fill, data]) => `<path d="${data}" fill="${fillOf(fill)}"/>`).join("");
  const outline = `stroke="${OUTLINE.colour}" stroke-width="${OUTLINE.width}" stroke-linecap="round"`;
  return `<defs><g id="${id}"><circle cx="${middle}" cy="${middle}" r="${middle}" fill="${BADGE}"/><g ${outline}>${paths}</g></g></defs>`;
}

/** Adds to `elements`. Its ids start with `prefix`, so that several pages can share a document. */
export function svgPen(elements: string[], prefix: string): Pen {
  const ids = new Map<Drawing, string>();
  return {
    path(data, ink) {
      if (data)
        elements.push(
          `<path d="${data}" fill-rule="${ink.isSolid ? "nonzero" : "evenodd"}" ${inkAttributes(ink, 1)}/>`,
        );
    },
    symbol(data, place, ink) {
      elements.push(
        `<path d="${data}" transform="${moveTo(place)} scale(${short(place.radius)})" ${inkAttributes(ink, place.radius)}/>`,
      );
    },
    dot({ left, top, radius }, fill) {
      elements.push(
        `<circle cx="${short(left)}" cy="${short(top)}" r="${short(radius)}" ${colourAttribute("fill", fill)}/>`,
      );
    },
    drawing(drawing, { left, top, radius }) {
      const id = ids.get(drawing) ?? `${prefix}-${ids.size}`;
      if (!ids.has(drawing)) elements.push(definitionOf(drawing, id));
      ids.set(drawing, id);
      const corner = moveTo({ left: left - radius, top: top - radius });
      elements.push(
        `<use href="#${id}" transform="${corner} scale(${short((2 * radius) / DRAWING_SIZE)})"/>`,
      );
    },
    text(parts, at, style) {
      const { size, colour, rotation } = style;
      let left = -indentOf(widthOf(parts, size), style);
      for (const part of parts) {
        // XML allows no control characters, and drops the spaces at a text's ends.
        const words = part.text.replace(/[\p{Cc}\ufffe\uffff]/gu, " ").toWellFormed();
        const [before = "", text = ""] = /^( *)(.*?) *$/s.exec(words)?.slice(1) ?? [];
        const start = left + widthOf([{ ...part, text: before }], size);
        // The length holds it in its place where the font is missing.
        const place = `x="${short(start)}" y="${short(size * BASELINE)}" textLength="${short(widthOf([{ ...part, text }], size))}" lengthAdjust="spacingAndGlyphs"`;
        const font = `font-size="${short(size)}" fill="${colour}"${part.italic ? ' font-style="italic"' : ""}`;
        if (text)
          elements.push(
            `<text transform="${moveTo(at, rotation)}" ${place} ${font}>${escapeMarkup(text)}</text>`,
          );
        left += widthOf([part], size);
      }
    },
    picture({ mediaType, data }, { width, height, ...place }, opacity) {
      const box = `x="${short(-width / 2)}" y="${short(-height / 2)}" width="${short(width)}" height="${short(height)}"`;
      elements.push(
        `<image href="data:${mediaType};base64,${data}" ${box} preserveAspectRatio="none" opacity="${opacity}" transform="${moveTo(place, place.rotation)}"/>`,
      );
    },
  };
}
