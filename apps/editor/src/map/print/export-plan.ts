import { download } from "../../ui/download.ts";
import type { Size } from "../camera.ts";
import type { MapEditor } from "../map-editor.ts";
import { PER_MM } from "./paper.ts";
import { loadFonts, makePlan, toSvg } from "./plan.ts";

export const PLAN_FORMATS = ["PDF", "SVG", "PNG"] as const;

/** About 200 dots to the inch. */
const PIXELS_PER_MM = 8;
/** What browsers' canvases can hold along one side. */
const MAX_PNG_SIDE = 16_000;

async function toPng(svg: Blob, { width, height }: Size): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(svg);
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const scale = Math.min(PIXELS_PER_MM / PER_MM, MAX_PNG_SIDE / height);
  const canvas = new OffscreenCanvas(width * scale, height * scale);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

/** Only the PDF's library is loaded on demand: an export matters most while the server is away. */
export async function exportPlan({ view }: MapEditor, format: (typeof PLAN_FORMATS)[number]): Promise<void> {
  await loadFonts();
  const { name } = view.getState().scene.garden;
  const plan = makePlan(view.getState());
  const fileName = `${name}.${format.toLowerCase()}`;
  if (format === "PDF") return download(fileName, await (await import("./pdf.ts")).toPdf(plan, name));
  const svg = new Blob([toSvg(plan.size, plan.pages)], { type: "image/svg+xml" });
  download(
    fileName,
    format === "SVG" ? svg : await toPng(svg, { ...plan.size, height: plan.size.height * plan.pages.length }),
  );
}
