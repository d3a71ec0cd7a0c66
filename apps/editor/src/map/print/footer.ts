import { turned } from "@hortulus/garden";
import { formatLength } from "../../i18n/format.ts";
import { UNITS } from "../../i18n/units.ts";
import type { Locale } from "../../i18n/units.ts";
import { roundLength } from "../camera.ts";
import { PAPER } from "../draw/palette.ts";
import { polygonPath } from "../draw/pen.ts";
import type { Pen } from "../draw/pen.ts";
import { NORTH_ARROW } from "../draw/symbols.ts";
import { plain, shortened } from "../draw/text.ts";
import { messages } from "../messages.ts";
import { FOOTER, MARGIN } from "./paper.ts";
import type { Tiling } from "./paper.ts";
import { MUTED } from "./tables.ts";

/** The least length of the scale bar, and the room that it and the north arrow need at most. */
const BAR = 44;
const KEY_WIDTH = 310;

export function drawTitle(
  pen: Pen,
  { page, window }: Tiling,
  { name, facts }: { name: string; facts: string[] },
): void {
  const top = page.height - MARGIN - FOOTER;
  const room = window.width - KEY_WIDTH;
  pen.path(`M${MARGIN} ${top + 6}h${window.width}`, { stroke: PAPER.text, width: 0.8 });
  pen.text(
    shortened(plain(name), 17, room),
    { left: MARGIN, top: top + 23 },
    { size: 17, align: "start", colour: PAPER.text },
  );
  pen.text(
    plain(facts.join(" · ")),
    { left: MARGIN, top: top + 43 },
    { size: 10.5, align: "start", colour: MUTED },
  );
}

export function drawScaleAndNorth(pen: Pen, { page, camera }: Tiling, north: number, locale: Locale): void {
  const middle = page.height - MARGIN - FOOTER / 2 + 4;
  const compass = { left: page.width - MARGIN - 22, top: middle };
  const around = (x: number, y: number): { left: number; top: number } => {
    const point = turned({ x, y }, north);
    return { left: compass.left + point.x, top: compass.top + point.y };
  };
  pen.path(polygonPath(NORTH_ARROW.map(({ x, y }) => around(11 * x, 11 * y + 6))), { fill: PAPER.text });
  pen.text(plain(messages[locale.language].northLetter), around(0, -13), { size: 12, colour: PAPER.text });

  const length = roundLength(camera, BAR, locale.units);
  const [right, width, top] = [compass.left - 48, length * camera.scale, middle - 2];
  // A bar of a foot or less counts inches.
  const parts = locale.units === "imperial" && length <= UNITS.ft.size ? 3 : 5;
  for (let part = 0; part < parts; part++) {
    const fill = part % 2 === 0 ? PAPER.text : "#fff";
    pen.path(`M${right - width + (part * width) / parts} ${top}h${width / parts}v4h${-width / parts}Z`, {
      fill,
      stroke: PAPER.text,
      width: 0.6,
    });
  }
  pen.text(plain("0"), { left: right - width, top: top - 8 }, { size: 10.5, colour: PAPER.text });
  pen.text(
    plain(formatLength(length, locale)),
    { left: right, top: top - 8 },
    { size: 10.5, colour: PAPER.text },
  );
}
