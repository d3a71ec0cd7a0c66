import {
  boxAround,
  boxesOverlap,
  clamp,
  crossingsOf,
  distanceBetween,
  edgesOf,
  formOf,
  frameOf,
  fromOwn,
  minus,
  plus,
  polygonContains,
  sidesOf,
  times,
  widened,
} from "@hortulus/garden";
import type { Frame, Point } from "@hortulus/garden";
import type { Background } from "@hortulus/shared";
import { gridStep, roundLength, toScreen, visibleBox } from "../camera.ts";
import { backgroundFrame, kindOfFeature } from "../features.ts";
import type { Feature } from "../features.ts";
import type { LoadedPicture } from "../map-editor.ts";
import type { Scene } from "../scene.ts";
import { featureInk } from "./palette.ts";
import { featurePath, ringPath, strokePath } from "./sheet.ts";
import type { Sheet } from "./sheet.ts";
import { drawWarningSign } from "./signs.ts";
import { LINE_HEIGHT, setText } from "./text.ts";

/** The lines at every `step` that lie inside the plot. */
function gridPath({ camera, size }: Sheet, plot: Point[], step: number): string {
  const view = visibleBox(camera, size);
  const edges = edgesOf(plot);
  const lines = (["x", "y"] as const).flatMap((axis) => {
    const [from, to, least, most] =
      axis === "x"
        ? ([view.left, view.right, view.top, view.bottom] as const)
        : ([view.top, view.bottom, view.left, view.right] as const);
    const found: string[] = [];
    for (let at = Math.ceil(from / step) * step; at < to; at += step) {
      // On a pixel, so that it is sharp.
      const crisp = from + (Math.round((at - from) * camera.scale) + 0.5) / camera.scale;
      const ends = crossingsOf(edges, axis, at)
        .map((end) => clamp(end, least, most))
        .map((end) => (axis === "x" ? { x: crisp, y: end } : { x: end, y: crisp }));
      for (let index = 0; index < ends.length; index += 2)
        found.push(strokePath(camera, ends.slice(index, index + 2)));
    }
    return found;
  });
  return lines.join("");
}

/** Centimetres between a greenhouse's bars, and between a fence's posts. */
const BAR_STEP = 60;
const POST_STEP = 180;
/** Pixels below which those would run together. */
const LEAST_STEP_PX = 6;

/** In the frame's own points, with the longer side along x. */
function roofLines(kind: string, long: number, short: number, scale: number): Point[][] {
  const [x, y] = [long / 2, short / 2];
  const ridge = [
    { x: -x, y: 0 },
    { x, y: 0 },
  ];
  if (kind === "building" || kind === "shed") return [ridge];
  if (kind === "compost")
    return [
      [
        { x: -x, y: -y },
        { x, y },
      ],
      [
        { x: -x, y },
        { x, y: -y },
      ],
    ];
  if ((kind !== "greenhouse" && kind !== "cold frame") || BAR_STEP * scale < LEAST_STEP_PX) return [];
  const panes = Math.min(200, Math.round(long / BAR_STEP));
  return Array.from({ length: Math.max(0, panes - 1) }, (_, index) =>
    [-y, y].map((end) => ({ x: -x + ((index + 1) * long) / panes, y: end })),
  );
}

/** What tells the kinds apart without colour. */
function drawDetail({ pen, camera }: Sheet, feature: Feature, stroke: string | undefined): void {
  const form = formOf(feature);
  const kind = kindOfFeature(feature);
  if (form.type === "rectangle") {
    const { width, length, rotation } = form.frame;
    const frame: Frame = width >= length ? form.frame : { ...form.frame, rotation: rotation + 90 };
    const lines = roofLines(kind, Math.max(width, length), Math.min(width, length), camera.scale);
    const path = lines
      .map((line) =>
        strokePath(
          camera,
          line.map((own) => fromOwn(frame, own)),
        ),
      )
      .join("");
    if (path) pen.path(path, { stroke, width: 0.6 });
  }
  if (kind !== "fence" || form.type !== "line" || !stroke || POST_STEP * camera.scale < LEAST_STEP_PX) return;
  for (const [from, to] of sidesOf(form)) {
    const bays = Math.max(1, Math.round(distanceBetween(from, to) / POST_STEP));
    for (let post = 0; post <= bays; post++)
      pen.dot({ ...toScreen(camera, plus(from, times(minus(to, from), post / bays))), radius: 2.5 }, stroke);
  }
}

/** The free texts among them, which lie over the plants. */
export function drawTexts({ pen, camera, palette }: Sheet, features: readonly Feature[]): void {
  for (const feature of features.filter(({ kind }) => kind === "text")) {
    const frame = frameOf(formOf(feature));
    const { lines, size } = setText(feature.name ?? "", frame);
    const style = { size: size * camera.scale, rotation: frame.rotation, colour: palette.text };
    for (const [index, line] of lines.entries()) {
      const own = { x: 0, y: (index - (lines.length - 1) / 2) * LINE_HEIGHT * size };
      pen.text(line, toScreen(camera, fromOwn(frame, own)), style);
    }
  }
}

/** The site's patches are see-through, and lie over what is built. */
const heightOf = (feature: Feature): number => Number("value" in feature);

export function drawFeatures(sheet: Sheet, features: readonly Feature[]): void {
  const { pen, camera, size, palette } = sheet;
  const view = widened(visibleBox(camera, size), 4 / camera.scale);
  const shown = features.filter(
    ({ kind, corners }) => kind !== "text" && boxesOverlap(boxAround(corners), view),
  );
  for (const feature of shown.sort((a, b) => heightOf(a) - heightOf(b))) {
    const ink = featureInk(palette, feature);
    pen.path(featurePath(camera, feature), ink);
    drawDetail(sheet, feature, ink.stroke);
  }
}

export function drawPicture(
  { pen, camera }: Sheet,
  picture: LoadedPicture,
  frame: Frame,
  { opacity }: Background,
): void {
  const { centre, width, length, rotation } = frame;
  const place = {
    ...toScreen(camera, centre),
    width: width * camera.scale,
    height: length * camera.scale,
    rotation,
  };
  pen.picture(picture, place, opacity);
}

/** The plot, the picture, the grid and the features. */
export function drawGround(
  sheet: Sheet,
  { garden, plot, features, outside }: Scene,
  picture: LoadedPicture | null,
): void {
  const { pen, camera, palette, units } = sheet;
  pen.path(ringPath(camera, plot), { fill: palette.plot });
  if (picture && garden.background)
    drawPicture(sheet, picture, backgroundFrame(garden.background), garden.background);
  pen.path(ringPath(camera, plot), { stroke: palette.edge, width: 1.5 });
  drawFeatures(
    sheet,
    features.filter(({ kind }) => kind !== "picture"),
  );
  const step = gridStep(camera, units);
  pen.path(gridPath(sheet, plot, step), { stroke: palette.grid });
  pen.path(gridPath(sheet, plot, roundLength({ scale: 1 }, 1.5 * step, units)), { stroke: palette.grid });
  for (const feature of features) {
    const corner = outside.has(feature) && feature.corners.find((point) => !polygonContains(plot, point));
    if (corner) drawWarningSign(pen, toScreen(camera, corner));
  }
}
