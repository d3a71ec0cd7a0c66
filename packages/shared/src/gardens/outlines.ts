import * as z from "zod";
import { SHADES, SOIL_TEXTURES, WATER_REQUIREMENTS } from "../enums.ts";
import { MAX_LENGTH_CM } from "../plants/value-types.ts";
import { filledText } from "../text.ts";
import { angleSchema, clientIdSchema, cornersSchema, extentSchema } from "./places.ts";

export const MAX_AREAS = 2000;
export const MAX_STRUCTURES = 2000;
export const MAX_LABEL_LENGTH = 200;

/**
 * How the corners were drawn, which their rounding hides. The corners alone say where a thing is, and a shape that no
 * longer fits them does not count. A line's corners run along one side and back along the other.
 */
const shapeSchema = z.discriminatedUnion("type", [
  z.strictObject({
    type: z.enum(["rectangle", "ellipse"]),
    width: extentSchema,
    length: extentSchema,
    rotation: angleSchema,
  }),
  z.strictObject({ type: z.literal("polygon"), rotation: angleSchema }),
  z.strictObject({ type: z.literal("line"), width: extentSchema }),
]);
export type Shape = z.infer<typeof shapeSchema>;

const outline = {
  id: clientIdSchema,
  corners: cornersSchema(3),
  name: filledText(MAX_LABEL_LENGTH).optional(),
  shape: shapeSchema.optional(),
  /** Things with the same one are selected together. */
  groupId: clientIdSchema.optional(),
};

/** A bed or path, or a patch of one of the three site layers. */
export const areaSchema = z.discriminatedUnion("kind", [
  z.strictObject({ ...outline, kind: z.enum(["bed", "path"]) }),
  z.strictObject({ ...outline, kind: z.literal("shade"), value: z.enum(SHADES) }),
  z.strictObject({ ...outline, kind: z.literal("soilTexture"), value: z.enum(SOIL_TEXTURES) }),
  z.strictObject({ ...outline, kind: z.literal("wetness"), value: z.enum(WATER_REQUIREMENTS) }),
]);
export type Area = z.infer<typeof areaSchema>;

export const STRUCTURE_KINDS = [
  "building",
  "shed",
  "greenhouse",
  "cold frame",
  "wall",
  "fence",
  "compost",
  "water butt",
  "pond",
  "text",
] as const;
export type KnownStructureKind = (typeof STRUCTURE_KINDS)[number];

/** The list will grow, so be ready for a kind that you do not know. */
export type StructureKind = KnownStructureKind | (string & {});

/** What stands in a garden and is not planted. A `text` shows its name, as large as its corners allow. */
export const structureSchema = z.strictObject({
  ...outline,
  kind: z.enum(STRUCTURE_KINDS) as z.ZodType<StructureKind, StructureKind>,
  /** Two corners are a thin line. */
  corners: cornersSchema(2),
  height: z.int().min(0).max(MAX_LENGTH_CM).optional(),
});
export type Structure = z.infer<typeof structureSchema>;
