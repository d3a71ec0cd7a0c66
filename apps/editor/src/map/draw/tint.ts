import { plotOf, siteAreasOf, siteProblems } from "@hortulus/garden";
import type { Garden, PlantSummary } from "@hortulus/shared";
import type { Camera, Size } from "../camera.ts";
import type { Context } from "./canvas-pen.ts";
import { SUITED, UNSUITED } from "./palette.ts";
import { featurePath, ringPath } from "./sheet.ts";

const OPACITY = 0.24;

function blankSheet({ width, height }: Size): OffscreenCanvasRenderingContext2D | null {
  return new OffscreenCanvas(width, height).getContext("2d");
}

/** Green where nothing speaks against the plant, and red where something does. */
export function drawTint(
  target: Context,
  { garden, plant, camera, size }: { garden: Garden; plant: PlantSummary; camera: Camera; size: Size },
): void {
  const patches = siteAreasOf(garden.areas);
  const tint = (patches.length > 0 || garden.hardinessZone !== null) && blankSheet(size);
  if (!tint) return;
  const freezes = siteProblems(plant, { hardinessZone: garden.hardinessZone ?? undefined }).length > 0;
  tint.fillStyle = freezes ? UNSUITED : SUITED;
  tint.fill(new Path2D(ringPath(camera, plotOf(garden))));

  // Each layer on a sheet of its own, since a good patch makes up only for a bad one of its layer.
  for (const layer of Map.groupBy(patches, ({ kind }) => kind).values()) {
    const sheet = blankSheet(size);
    if (!sheet) continue;
    sheet.fillStyle = UNSUITED;
    for (const patch of layer) {
      sheet.globalCompositeOperation =
        siteProblems(plant, { [patch.kind]: patch.value }).length > 0 ? "source-over" : "destination-out";
      sheet.fill(new Path2D(featurePath(camera, patch)));
    }
    tint.drawImage(sheet.canvas, 0, 0);
  }
  target.save();
  target.globalAlpha = OPACITY;
  target.drawImage(tint.canvas, 0, 0);
  target.restore();
}
