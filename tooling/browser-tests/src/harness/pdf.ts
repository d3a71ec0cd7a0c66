import { getDocumentProxy, getResolvedPDFJS } from "unpdf";

export interface PdfPage {
  /** Millimetres. */
  width: number;
  height: number;
  text: string;
  /** The upright box around each path, as `[width, height]` in millimetres on paper. */
  shapes: [number, number][];
}

const MM_PER_POINT = 25.4 / 72;

/** Read by PDF.js, which shares no code with what wrote the file. */
export async function readPdf(file: Buffer): Promise<PdfPage[]> {
  const { OPS } = await getResolvedPDFJS();
  const pdf = await getDocumentProxy(new Uint8Array(file));
  const pages: PdfPage[] = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const { fnArray, argsArray } = await page.getOperatorList();
    const shapes: PdfPage["shapes"] = [];
    const saved: number[] = [];
    // Everything is scaled alike in both directions.
    let scale = MM_PER_POINT;
    for (const [index, operator] of fnArray.entries()) {
      const values = argsArray[index] as unknown[];
      if (operator === OPS.save) saved.push(scale);
      if (operator === OPS.restore) scale = saved.pop() ?? scale;
      if (operator === OPS.transform) scale *= Math.hypot(Number(values[0]), Number(values[1]));
      if (operator !== OPS.constructPath || !values[2]) continue;
      const [left = 0, top = 0, right = 0, bottom = 0] = values[2] as Float32Array;
      shapes.push([(right - left) * scale, (bottom - top) * scale]);
    }
    const { items } = await page.getTextContent();
    const { width, height } = page.getViewport({ scale: MM_PER_POINT });
    const text = items
      .map((item) => ("str" in item ? item.str : ""))
      .join(" ")
      .replace(/\s+/g, " ");
    pages.push({ width, height, text, shapes });
  }
  return pages;
}

/** How many shapes of a page have that size, to a tenth of a millimetre. */
export const countShapes = ({ shapes }: PdfPage, width: number, height: number): number =>
  shapes.filter(([across, down]) => Math.abs(across - width) < 0.1 && Math.abs(down - height) < 0.1).length;
