import { boxAround, boxesOverlap } from "@hortulus/garden";
import type { Point } from "@hortulus/garden";
import { nameToText } from "@hortulus/shared";
import type { Language, NamePart } from "@hortulus/shared";
import { labelName } from "../../plants/names.ts";
import { toGarden, toScreen, visibleBox } from "../camera.ts";
import type { Camera, Size } from "../camera.ts";
import { captionOf } from "../describe-things.ts";
import { covers } from "../hits.ts";
import type { Figure, Things } from "../scene.ts";
import { pictureRadius } from "./draw-plants.ts";
import { placesOnBlock, placesOnFeature, Taken } from "./label-places.ts";
import type { Place } from "./label-places.ts";
import { plain } from "./text.ts";

/** A name that is longer than its room is cut short. */
export interface Label extends Place {
  id: string;
  parts: NamePart[];
  /** How many plants a row or block holds. */
  count: number | null;
  isFeature?: boolean;
}

const LETTER_PX = 6.4;
const BOLD_LETTER_PX = 7.2;
const LINE_PX = 17;
const LONGEST_PX = 220;
/** Less would show nothing of a name. */
const SHORTEST_PX = 64;
/** A crowded view has room for no more, and trying all would take a frame. */
const MAX_TRIED = 300;

const lengthOf = ({ parts, count, isFeature }: Pick<Label, "parts" | "count" | "isFeature">): number =>
  (nameToText(parts).length + (count === null ? 1 : String(count).length + 4)) *
  (isFeature ? BOLD_LETTER_PX : LETTER_PX);

/** Those with room for all of it first, and then the roomiest. */
function byFit(places: Place[], length: number): Place[] {
  const { whole = [], cut = [] } = Object.groupBy(places, ({ room }) => (room >= length ? "whole" : "cut"));
  return [...whole, ...cut.filter(({ room }) => room >= SHORTEST_PX).sort((a, b) => b.room - a.room)];
}

/** The best first: on a block, inside a large crown, and below a small plant. */
export function labelsOf(figure: Figure, camera: Camera, language: Language): Label[] {
  const { planting, plant, additionalName, box } = figure;
  const words = {
    id: planting.id,
    parts: labelName(plant, { language, additionalName }),
    count: planting.block ? figure.count : null,
  };
  const { left, top } = toScreen(camera, planting);
  const half = ((box.bottom - box.top) * camera.scale) / 2;
  const picture = pictureRadius(figure, camera.scale);
  const drop =
    (planting.block
      ? half
      : half < 44
        ? Math.max(half, picture)
        : Math.max(picture, Math.min(half * 0.6, 60))) +
    LINE_PX / 2;
  const below = { at: { left, top: top + drop }, rotation: 0, room: LONGEST_PX };
  const places = planting.block ? byFit(placesOnBlock(figure, camera, 3 * LINE_PX), lengthOf(words)) : [];
  const isSlantedRow = planting.block && planting.rotation !== undefined;
  const alongRow = isSlantedRow ? byFit(placesOnBlock(figure, camera, 0), lengthOf(words)) : [];
  return [...places, ...alongRow, below].map((place) => ({
    ...words,
    ...place,
    room: Math.min(place.room, LONGEST_PX),
  }));
}

interface LayoutOptions {
  camera: Camera;
  size: Size;
  language: Language;
  limit: number;
}

/** The labels that fit without touching. Names of beds choose first, and then the larger plants. */
export function layOutLabels(
  { figures, features }: Things,
  { camera, size, language, limit }: LayoutOptions,
): Label[] {
  const view = visibleBox(camera, size);
  const labels: Label[] = [];
  const taken = new Taken();
  function offer(choices: Label[]): void {
    for (const label of choices) {
      const patch = { ...label, width: Math.min(label.room, lengthOf(label)), height: LINE_PX };
      if (!taken.isFree(patch)) continue;
      taken.take(patch);
      // At the map's edge it moves in, and is not cut off.
      const left =
        label.rotation === 0
          ? Math.max(patch.width / 2, Math.min(size.width - patch.width / 2, label.at.left))
          : label.at.left;
      const isInSight = label.at.left >= 0 && label.at.left <= size.width;
      labels.push(isInSight ? { ...label, at: { ...label.at, left } } : label);
      return;
    }
  }

  for (const feature of features) {
    const box = boxAround(feature.corners);
    const isLegible = Math.max(box.right - box.left, box.bottom - box.top) * camera.scale >= 2 * LINE_PX;
    const caption =
      labels.length < limit / 2 && isLegible && boxesOverlap(box, view) && captionOf(feature, language);
    if (!caption) continue;
    const words = { id: feature.id, parts: plain(caption), count: null, isFeature: true };
    offer(
      byFit(placesOnFeature(feature, camera, LINE_PX), lengthOf(words)).map((place) => ({
        ...words,
        ...place,
      })),
    );
  }

  const shown = figures.filter(({ box }) => boxesOverlap(box, view)).slice(0, MAX_TRIED);
  const low = shown.filter(({ kind }) => kind !== "tree");
  for (const figure of shown) {
    if (labels.length >= limit) break;
    // On another planting it would be taken for that one's name.
    const isOnOther = (point: Point): boolean =>
      low.some((other) => covers(other, point) && !covers(other, figure.planting));
    const isClear = (label: Label): boolean => {
      const { left, top } = label.at;
      const half = Math.min(label.room, lengthOf(label)) / 2 - LETTER_PX;
      return (
        covers(figure, toGarden(camera, label.at)) ||
        ![0, -0.5, 0.5, -1, 1].some((share) =>
          isOnOther(toGarden(camera, { left: left + share * half, top })),
        )
      );
    };
    offer(labelsOf(figure, camera, language).filter(isClear));
  }
  return labels;
}
