import { MAX_CORNERS } from "@hortulus/shared";
import type { Shape } from "@hortulus/shared";
import { cornersOfFrame, ellipseIn, frameAround, fromOwn, refitted } from "./frames.ts";
import type { Frame } from "./frames.ts";
import {
  bearing,
  distanceBetween,
  edgesOf,
  halfway,
  leastTurn,
  minus,
  ORIGIN,
  plus,
  polygonSize,
  rounded,
  roundedAngle,
  roundedExtent,
  ROUNDING,
  times,
  turned,
} from "./geometry.ts";
import type { Edge, Point } from "./geometry.ts";

/** An area or structure, as it is stored. */
export interface Outlined {
  corners: Point[];
  shape?: Shape;
}

/** The same, as it is edited. A line's `points` run along its middle. */
export type Form =
  | { type: "rectangle" | "ellipse"; frame: Frame }
  | { type: "polygon"; points: Point[]; rotation: number }
  | { type: "line"; points: Point[]; width: number };

/** The least and the most points of each form that has any. */
export const POINT_LIMITS = { polygon: [3, MAX_CORNERS], line: [2, MAX_CORNERS / 2] } as const;

const ELLIPSE_CORNERS = 48;
/** Of a line that is given by its two ends alone. */
const THIN_LINE = 10;
/** How far a sharp bend's tip may reach, in halves of the line's width. */
const MAX_MITRE = 3;

/** Opposite sides are alike, so a turned rectangle stays one. */
function rectangleCorners(frame: Frame): Point[] {
  const first = rounded(fromOwn(frame, { x: -frame.width / 2, y: -frame.length / 2 }));
  const across = rounded(turned({ x: frame.width, y: 0 }, frame.rotation));
  const down = rounded(turned({ x: 0, y: frame.length }, frame.rotation));
  return [ORIGIN, across, plus(across, down), down].map((step) => rounded(plus(first, step)));
}

/** Each corner lies opposite its twin, so that the middle can be read back exactly. */
function lineCorners(middle: Point[], width: number): Point[] {
  const offsets = middle.map((point, index) => {
    const [before, after] = [middle[index - 1], middle[index + 1]];
    const arriving = before ? bearing(before, point) : bearing(point, after ?? point);
    const bend = after ? leastTurn(bearing(point, after) - arriving, 360) : 0;
    const mitre = Math.min(MAX_MITRE, 1 / Math.cos((bend * Math.PI) / 360));
    return rounded(turned({ x: 0, y: -Math.max(1, width / 2) * mitre }, arriving + bend / 2));
  });
  const side = (sign: number): Point[] =>
    middle.map((point, index) => rounded(plus(point, times(offsets[index] ?? ORIGIN, sign))));
  return [...side(1), ...side(-1).reverse()];
}

export function outlineOf(form: Form): Required<Outlined> {
  if (form.type === "polygon")
    return {
      corners: form.points.map(rounded),
      shape: { type: "polygon", rotation: roundedAngle(form.rotation) },
    };
  if (form.type === "line") {
    const width = roundedExtent(form.width);
    return { corners: lineCorners(form.points.map(rounded), width), shape: { type: "line", width } };
  }
  const { centre, width, length, rotation } = form.frame;
  const sizes = {
    width: roundedExtent(width),
    length: roundedExtent(length),
    rotation: roundedAngle(rotation),
  };
  const frame = { centre, ...sizes };
  const corners =
    form.type === "ellipse" ? ellipseIn(frame, ELLIPSE_CORNERS).map(rounded) : rectangleCorners(frame);
  return { corners, shape: { type: form.type, ...sizes } };
}

function claimedForm(corners: Point[], shape: Shape): Form {
  if (shape.type === "polygon") return { ...shape, points: corners };
  if (shape.type === "line") {
    const side = corners.slice(0, corners.length / 2);
    return {
      ...shape,
      points: side.map((corner, index) => halfway(corner, corners.at(-1 - index) ?? corner)),
    };
  }
  const { type, ...sizes } = shape;
  const mean = times(corners.reduce(plus), 1 / corners.length);
  return { type, frame: { ...sizes, centre: times(rounded(times(mean, 2)), 0.5) } };
}

function fits(form: Form, corners: Point[]): boolean {
  const expected = outlineOf(form).corners;
  return (
    expected.length === corners.length &&
    expected.every((corner, index) => distanceBetween(corner, corners[index] ?? corner) <= ROUNDING)
  );
}

/** A turn must save this share of the frame's area, or the thing counts as upright. */
const WORTH_TURNING = 0.1;

/** The tightest frame along one of the edges. */
function likeliestFrame(corners: Point[]): Frame {
  const cost = ({ width, length, rotation }: Frame): number =>
    width * length * (rotation === 0 && corners.length !== 4 ? 1 - WORTH_TURNING : 1);
  return edgesOf(corners)
    .map((edge) => frameAround(corners, roundedAngle(leastTurn(bearing(...edge), 90))))
    .reduce((best, frame) => (cost(frame) < cost(best) ? frame : best), frameAround(corners, 0));
}

function guessedForm(corners: Point[]): Form {
  if (corners.length === 2) return { type: "line", points: corners, width: THIN_LINE };
  const frame = likeliestFrame(corners);
  const isRectangle =
    corners.length === 4 &&
    polygonSize(corners) > (frame.width * frame.length) / 2 &&
    cornersOfFrame(frame).every((ideal) =>
      corners.some((corner) => distanceBetween(corner, ideal) <= ROUNDING),
    );
  return isRectangle
    ? { type: "rectangle", frame }
    : { type: "polygon", points: corners, rotation: frame.rotation };
}

const forms = new WeakMap<Outlined, Form>();

/** An older program changes the corners and knows no `shape`, so that is believed only where it fits them. */
export function formOf(thing: Outlined): Form {
  const known = forms.get(thing);
  if (known) return known;
  const { corners, shape } = thing;
  const claimed = shape && corners.length > 2 && claimedForm(corners, shape);
  const form = claimed && fits(claimed, corners) ? claimed : guessedForm(corners);
  forms.set(thing, form);
  return form;
}

export const withForm = <Thing extends Outlined>(thing: Thing, form: Form): Thing => ({
  ...thing,
  ...outlineOf(form),
});

/** The ground that it covers. */
export const groundOf = (thing: Outlined): Point[] =>
  thing.corners.length === 2 ? outlineOf(formOf(thing)).corners : thing.corners;

export const SQUARE_CM_PER_SQUARE_M = 10_000;

export function squareMetresOf(thing: Outlined): number {
  const form = formOf(thing);
  const share = form.type === "ellipse" ? Math.PI / 4 : 1;
  return (
    ("frame" in form ? form.frame.width * form.frame.length * share : polygonSize(groundOf(thing))) /
    SQUARE_CM_PER_SQUARE_M
  );
}

/** What lines up with other things: the sides, or a line's middle. */
export function sidesOf(form: Form): Edge[] {
  if (form.type === "line") return edgesOf(form.points).slice(0, -1);
  return edgesOf(form.type === "polygon" ? form.points : cornersOfFrame(form.frame));
}

export const totalLength = (edges: readonly Edge[]): number =>
  edges.reduce((sum, edge) => sum + distanceBetween(...edge), 0);

/** A line's frame runs along its first stretch. */
export function frameOf(form: Form): Frame {
  if (form.type === "polygon") return frameAround(form.points, form.rotation);
  if (form.type !== "line") return form.frame;
  const [first = ORIGIN, second = first] = form.points;
  return frameAround(form.points, roundedAngle(bearing(first, second)));
}

/** The form, moved, turned and stretched to fill another frame. */
export function withFrame(form: Form, frame: Frame): Form {
  if ("frame" in form) return { ...form, frame };
  const points = refitted(form.points, frameOf(form), frame);
  return form.type === "polygon" ? { ...form, points, rotation: frame.rotation } : { ...form, points };
}

/** An ellipse becomes a polygon of few enough corners to edit. */
const EDITABLE_CORNERS = 12;

export function withType(form: Form, type: Exclude<Form["type"], "line">): Form {
  const around = frameOf(form);
  const frame = form.type === "line" ? frameAround(outlineOf(form).corners, around.rotation) : around;
  if (type !== "polygon") return { type, frame };
  const points = form.type === "ellipse" ? ellipseIn(frame, EDITABLE_CORNERS) : outlineOf(form).corners;
  return { type, points, rotation: frame.rotation };
}

/** A line of that length from the same start. */
export function withLineLength(form: Extract<Form, { type: "line" }>, length: number): Form {
  const [start = ORIGIN] = form.points;
  const factor = length / (totalLength(sidesOf(form)) || 1);
  return { ...form, points: form.points.map((point) => plus(start, times(minus(point, start), factor))) };
}
