import { createHash } from "node:crypto";
import { MAX_PICTURE_PIXELS } from "@hortulus/shared";
import type { AddedPicture, GardenPicture } from "@hortulus/shared";
import type { EntityManager } from "@mikro-orm/sql";
import { TRPCError } from "@trpc/server";
import { imageMeta } from "image-meta";
import type { ImageMeta } from "image-meta";
import { sql } from "kysely";
import { query } from "../database/bulk.ts";
import type { Owner } from "../rpc/procedures.ts";
import { lockGarden } from "./read-garden.ts";

/** Besides the one in use, so that replacing a picture can be undone. */
const KEPT_PICTURES = 3;

/** SVG is not among them, since it can hold scripts. */
const FORMATS: Record<string, { mediaType: string; isWhole: (bytes: Buffer) => boolean }> = {
  png: { mediaType: "image/png", isWhole: (bytes) => bytes.includes("IDAT") && bytes.includes("IEND") },
  jpg: {
    mediaType: "image/jpeg",
    isWhole: (bytes) =>
      bytes.lastIndexOf("ffd9", undefined, "hex") > bytes.lastIndexOf("ffda", undefined, "hex"),
  },
  webp: { mediaType: "image/webp", isWhole: (bytes) => bytes.readUInt32LE(4) + 8 <= bytes.length },
};

function refuse(reason: string, cause?: unknown): never {
  throw new TRPCError({ code: "BAD_REQUEST", message: `picture: ${reason}.`, cause });
}

/** By its header and its end. It is never decoded here. */
function inspect(bytes: Buffer): ImageMeta & { mediaType: string } {
  const notAPicture = "this is no PNG, JPEG or WebP file";
  let meta: ImageMeta;
  try {
    meta = imageMeta(bytes);
  } catch (cause) {
    refuse(notAPicture, cause);
  }
  const format = FORMATS[meta.type ?? ""] ?? refuse(notAPicture);
  const pixels = meta.width * meta.height;
  if (!(pixels > 0) || !format.isWhole(bytes)) refuse("the file is damaged or cut short");
  if (pixels > MAX_PICTURE_PIXELS) refuse(`it may have at most ${MAX_PICTURE_PIXELS / 1e6} megapixels`);
  return { ...meta, mediaType: format.mediaType };
}

/** `data` is in base64. The same file gets the same id. */
export async function addPicture(owner: Owner, gardenId: number, data: string): Promise<AddedPicture> {
  const { background } = await lockGarden(owner, gardenId);
  const bytes = Buffer.from(data, "base64");
  const { mediaType, width, height } = inspect(bytes);
  const pictureId = createHash("sha256").update(bytes).digest("base64url").slice(0, 22);
  await query(
    owner.em,
    sql`insert into garden_pictures
      values (${gardenId}, ${pictureId}, ${mediaType}, decode(${bytes.toString("base64")}, 'base64'), clock_timestamp())
      on conflict (garden_id, id) do update set added_at = excluded.added_at`,
  );
  await query(
    owner.em,
    sql`delete from garden_pictures where garden_id = ${gardenId} and id in (
      select id from garden_pictures where garden_id = ${gardenId} and id <> ${background?.pictureId ?? ""}
      order by added_at desc offset ${sql.lit(KEPT_PICTURES)})`,
  );
  return { pictureId, width, height };
}

export async function requirePicture(em: EntityManager, gardenId: number, pictureId: string): Promise<void> {
  const found = await query(
    em,
    sql`select 1 from garden_pictures where garden_id = ${gardenId} and id = ${pictureId}`,
  );
  if (found.length === 0) refuse(`the garden has none with id ${pictureId}. Add it with gardens.addPicture`);
}

export async function readPicture(
  { em, userId }: Owner,
  gardenId: number,
  pictureId: string,
): Promise<GardenPicture> {
  const [picture] = await query<GardenPicture>(
    em,
    sql`
      select media_type as "mediaType", encode(bytes, 'base64') as data
      from garden_pictures as picture join gardens on gardens.id = garden_id
      where garden_id = ${gardenId} and picture.id = ${pictureId} and owner_id = ${userId} and deleted_at is null`,
  );
  // PostgreSQL breaks base64 into lines.
  if (picture) return { ...picture, data: picture.data.replaceAll("\n", "") };
  throw new TRPCError({
    code: "NOT_FOUND",
    message: `There is no picture ${pictureId} in a garden with id ${gardenId}.`,
  });
}
