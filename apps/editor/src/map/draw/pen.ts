import type { NamePart } from "@hortulus/shared";
import type { Drawing } from "../../pictures/drawing.ts";
import type { ScreenPoint } from "../camera.ts";
import type { LoadedPicture } from "../map-editor.ts";
import type { Ink } from "./palette.ts";

export type Disc = ScreenPoint & { radius: number };

export interface TextStyle {
  size: number;
  colour: string;
  /** Which part of it stands at the point. The middle unless given. */
  align?: "start" | "middle" | "end";
  rotation?: number;
}

/** A turned rectangle, by its middle. */
export type Placement = ScreenPoint & { width: number; height: number; rotation: number };

/** The screen and the paper are drawn by the same code, each with its own pen. */
export interface Pen {
  /** Path data in pixels. A ring inside another is a hole, unless the ink says otherwise. */
  path(data: string, ink: Ink): void;
  /** Path data of radius 1. */
  symbol(data: string, place: Disc, ink: Ink): void;
  /** For what is too small to have a shape. */
  dot(place: Disc, fill: string): void;
  drawing(drawing: Drawing, place: Disc): void;
  /** One line, centred on the point from top to bottom. */
  text(parts: readonly NamePart[], at: ScreenPoint, style: TextStyle): void;
  picture(picture: LoadedPicture, place: Placement, opacity: number): void;
}

export const short = (value: number): number => Math.round(value * 1000) / 1000;

export const linePath = (points: readonly ScreenPoint[]): string =>
  `M${points.map(({ left, top }) => `${short(left)} ${short(top)}`).join("L")}`;
export const polygonPath = (corners: readonly ScreenPoint[]): string => `${linePath(corners)}Z`;

/** From the middle of a line of text down to its baseline, as a share of its size. */
export const BASELINE = 0.33;

/** How far before its point a text of that width starts. */
export const indentOf = (width: number, { align = "middle" }: TextStyle): number =>
  ({ start: 0, middle: width / 2, end: width })[align];
