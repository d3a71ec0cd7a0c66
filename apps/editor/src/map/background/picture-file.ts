import { MAX_PICTURE_MB } from "@hortulus/shared";
import { useQuery } from "@tanstack/react-query";
import { useEffect } from "react";
import { client } from "../../server/client.ts";
import { toBase64 } from "../../ui/download.ts";
import type { LoadedPicture, MapEditor } from "../map-editor.ts";

/** Pixels along the longer side. At 30 m that is one to a centimetre. */
const MAX_SIDE = 3000;
const QUALITIES = [0.88, 0.7, 0.4];

/**
 * Any picture that the browser can show, as an upright JPEG in base64, small enough to store and without the place
 * where it was taken. Null if the file is no picture.
 */
export async function preparePicture(file: Blob): Promise<string | null> {
  const bitmap = await createImageBitmap(file).catch(() => null);
  if (!bitmap) return null;
  const scale = Math.min(1, MAX_SIDE / Math.max(bitmap.width, bitmap.height));
  const canvas = new OffscreenCanvas(Math.ceil(bitmap.width * scale), Math.ceil(bitmap.height * scale));
  const context = canvas.getContext("2d");
  if (!context) return null;
  // A sketch's clear ground would turn black.
  Object.assign(context, { fillStyle: "#fff", imageSmoothingQuality: "high" });
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
  for (const quality of QUALITIES) {
    const jpeg = await canvas.convertToBlob({ type: "image/jpeg", quality });
    if (jpeg.size <= MAX_PICTURE_MB * 2 ** 20 || quality === QUALITIES.at(-1)) return toBase64(jpeg);
  }
  return null;
}

async function loadPicture(id: number, pictureId: string): Promise<LoadedPicture> {
  const { mediaType, data } = await client.gardens.picture({ id, pictureId });
  const bytes = Uint8Array.from(atob(data), (character) => character.charCodeAt(0));
  return { mediaType, data, bitmap: await createImageBitmap(new Blob([bytes], { type: mediaType })) };
}

/** Keeps the view's picture up with the garden's background. */
export function useBackgroundPicture({ view, session }: MapEditor, pictureId: string | undefined): void {
  const { data: picture = null } = useQuery({
    queryKey: ["picture", session.id, pictureId],
    queryFn: () => (pictureId ? loadPicture(session.id, pictureId) : null),
    staleTime: Infinity,
  });
  useEffect(() => view.setState({ picture }), [view, picture]);
}
