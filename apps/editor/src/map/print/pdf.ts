/* oxlint-disable no-restricted-globals -- The fonts are files of the editor, and no calls. */
import { jsPDF } from "jspdf";
import italicUrl from "source-sans/TTF/SourceSans3-It.ttf?url";
import regularUrl from "source-sans/TTF/SourceSans3-Regular.ttf?url";
import { svg2pdf } from "svg2pdf.js";
import { toBase64 } from "../../ui/download.ts";
import { PER_MM } from "./paper.ts";
import { FOREIGN_LETTERS, toElement, toSvg } from "./plan.ts";
import type { Plan } from "./plan.ts";

/** A PDF's built-in fonts know only Western European letters. */
const FONT = "SourceSans3";
const FONT_FILES = { normal: regularUrl, italic: italicUrl };

async function embedFont(pdf: jsPDF, style: string, url: string): Promise<void> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`The font ${url} could not be loaded.`);
  pdf.addFileToVFS(url, await toBase64(await response.blob()));
  pdf.addFont(url, FONT, style);
}

export async function toPdf({ size, pages }: Plan, title: string): Promise<Blob> {
  const [width, height] = [size.width / PER_MM, size.height / PER_MM];
  const orientation = width > height ? "landscape" : "portrait";
  const pdf = new jsPDF({
    unit: "mm",
    format: [width, height],
    orientation,
    compress: true,
    putOnlyUsedFonts: true,
  });
  pdf.setProperties({ title, creator: "Hortulus" });
  await Promise.all(Object.entries(FONT_FILES).map(([style, url]) => embedFont(pdf, style, url)));
  for (const [index, page] of pages.entries()) {
    if (index > 0) pdf.addPage([width, height], orientation);
    const svg = toElement(toSvg(size, [page.replace(FOREIGN_LETTERS, "?")], FONT));
    // The font is there, so no text needs holding to its length, which svg2pdf does by a wrong measure.
    for (const text of svg.querySelectorAll("text")) text.removeAttribute("textLength");
    await svg2pdf(svg, pdf, { width, height });
  }
  return pdf.output("blob");
}
