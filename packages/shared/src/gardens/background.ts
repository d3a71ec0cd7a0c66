import * as z from "zod";
import { idSchema } from "../page.ts";
import { angleSchema, clientIdSchema, coordinateSchema, extentSchema } from "./places.ts";

export const MAX_PICTURE_MB = 5;
export const MAX_PICTURE_PIXELS = 40_000_000;

/** Where a picture lies under the plan. */
export const backgroundSchema = z.strictObject({
  /** From `gardens.addPicture`. */
  pictureId: clientIdSchema,
  /** Of its centre. */
  x: coordinateSchema,
  y: coordinateSchema,
  width: extentSchema,
  length: extentSchema,
  rotation: angleSchema.optional(),
  /** From 0 to 1. */
  opacity: z.number().min(0).max(1),
  /** The editor does not let it be selected. */
  isLocked: z.boolean(),
});
export type Background = z.infer<typeof backgroundSchema>;

/** A PNG, JPEG or WebP file. */
export const pictureDataSchema = z
  .string()
  .max(4 * Math.ceil((MAX_PICTURE_MB * 2 ** 20) / 3), `a picture may have at most ${MAX_PICTURE_MB} MB`)
  .refine((text) => !/[^A-Za-z\d+/=]/.test(text), "must be base64");

export const addPictureInputSchema = z.strictObject({ id: idSchema, data: pictureDataSchema });
export const pictureInputSchema = z.strictObject({ id: idSchema, pictureId: clientIdSchema });

export interface AddedPicture {
  pictureId: string;
  /** Pixels, as the file stores them. */
  width: number;
  height: number;
}

export interface GardenPicture {
  /** Such as `image/png`. */
  mediaType: string;
  /** In base64. */
  data: string;
}
