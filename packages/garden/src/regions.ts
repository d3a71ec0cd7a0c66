// The package's index would bring along all of it, which is half as much again.
import { ClipType, FillRule } from "clipper2-ts/dist/Core.js";
import { Clipper64 } from "clipper2-ts/dist/Engine.js";
import { ClipperOffset, EndType, JoinType } from "clipper2-ts/dist/Offset.js";
import { polygonContains, polygonSize, signedSize, times } from "./geometry.ts";
import type { Point } from "./geometry.ts";

/** Rings, of which one inside another is a hole. */
export type Region = Point[][];

/** Clipper counts in whole numbers. These are millimetres. */
const STEPS_PER_CM = 10;

const toSteps = (region: Region): Region =>
  region.map((ring) =>
    ring.map(({ x, y }) => ({ x: Math.round(x * STEPS_PER_CM), y: Math.round(y * STEPS_PER_CM) })),
  );
const fromSteps = (region: Region): Region =>
  region.map((ring) => ring.map((point) => times(point, 1 / STEPS_PER_CM)));

function clip(type: ClipType, subject: Region, other: Region, rule: FillRule): Region {
  const clipper = new Clipper64();
  clipper.preserveCollinear = false;
  clipper.addSubject(toSteps(subject));
  clipper.addClip(toSteps(other));
  const result: Region = [];
  clipper.execute(type, rule, result);
  return fromSteps(result);
}

/** With its holes wound against its outsides, so that several regions can be laid over each other. */
const wound = (region: Region): Region => clip(ClipType.Union, region, [], FillRule.EvenOdd);

export const without = (region: Region, others: Region[]): Region =>
  clip(ClipType.Difference, wound(region), others.flatMap(wound), FillRule.NonZero);

export const within = (region: Region, ring: Point[]): Region =>
  clip(ClipType.Intersection, region, [ring], FillRule.EvenOdd);

/** A right angle stays sharp, and a needle is cut off. */
const MITRE_LIMIT = 3;

function grown(region: Region, by: number): Region {
  const offset = new ClipperOffset(MITRE_LIMIT);
  offset.addPaths(toSteps(region), JoinType.Miter, EndType.Polygon);
  const result: Region = [];
  offset.execute(by * STEPS_PER_CM, result);
  return fromSteps(result);
}

/** Without the strips that are narrower than `least`. */
export const withoutSlivers = (region: Region, least: number): Region =>
  grown(grown(region, -least / 2), least / 2);

/** The connected parts, each with its outside first and then its holes, from the largest down. */
export function piecesOf(region: Region): Region[] {
  const isOutside = (ring: Point[]): boolean => signedSize(ring) > 0;
  const rings = region.toSorted((a, b) => polygonSize(b) - polygonSize(a));
  const outsides = rings.filter(isOutside);
  const holes = Map.groupBy(
    rings.filter((ring) => !isOutside(ring)),
    ([corner]) => outsides.findLast((outside) => corner && polygonContains(outside, corner)),
  );
  return outsides.map((outside) => [outside, ...(holes.get(outside) ?? [])]);
}
