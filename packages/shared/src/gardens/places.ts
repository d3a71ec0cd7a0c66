import * as z from "zod";

// All lengths are whole centimetres. x grows to the right of the garden's top left corner, y downwards.
export const MAX_GARDEN_CM = 500_000;
export const MAX_CORNERS = 200;

export const coordinateSchema = z
  .int()
  .min(-2 * MAX_GARDEN_CM)
  .max(2 * MAX_GARDEN_CM);
export const extentSchema = z.int().min(1).max(MAX_GARDEN_CM);

/** Degrees clockwise. */
export const angleSchema = z.number().min(-360).max(360);

const cornerSchema = z.strictObject({ x: coordinateSchema, y: coordinateSchema });
export const cornersSchema = (least: number): z.ZodArray<typeof cornerSchema> =>
  z.array(cornerSchema).min(least).max(MAX_CORNERS);

/** Chosen by the client, so that it can refer to a thing before the server has heard of it. */
export const clientIdSchema = z.string().regex(/^[\w-]{1,40}$/, "must be 1 to 40 letters, digits, _ or -");
