import * as z from "zod";
import { MAX_NAME_LENGTH } from "../names/plant-name.ts";
import { plantValuesSchema } from "../plants/values.ts";
import { filledText } from "../text.ts";
import { pictureDataSchema } from "./background.ts";
import { gardenSettingsSchema, MAX_PLANTINGS, plantingSchema } from "./garden.ts";
import { areaSchema, MAX_AREAS, MAX_STRUCTURES, structureSchema } from "./outlines.ts";

const name = filledText(MAX_NAME_LENGTH);
const hasDistinctIds = (things: { id: string }[]): boolean =>
  new Set(things.map(({ id }) => id)).size === things.length;

const dangers = plantValuesSchema.pick({
  toxicity: true,
  toxicityToAnimals: true,
  toxicParts: true,
  mustBeCooked: true,
  warningDe: true,
  invasiveIn: true,
});

/** A garden for any installation: plants go by name. Every later release must still read version 1. */
export const gardenFileSchema = z.object({
  format: z.literal("hortulus-garden", "this is no Hortulus garden file"),
  version: z.literal(1, "this file is from a newer Hortulus"),
  ...gardenSettingsSchema.shape,
  plantings: z
    .array(
      plantingSchema.omit({ plantId: true, seedId: true }).extend({
        plant: name,
        seed: z.strictObject({ additionalName: name.nullable() }).optional(),
      }),
    )
    .max(MAX_PLANTINGS)
    .refine(hasDistinctIds, "two have the same id"),
  areas: z.array(areaSchema).max(MAX_AREAS).refine(hasDistinctIds, "two have the same id"),
  structures: z
    .array(structureSchema)
    .max(MAX_STRUCTURES)
    .refine(hasDistinctIds, "two have the same id")
    .optional(),
  /** The background's file, in base64. Without it the garden gets no background. */
  picture: pictureDataSchema.optional(),
  /** Enough of each plant to add it to a catalogue that lacks it. */
  plants: z
    .array(
      plantValuesSchema
        .pick({
          commonNameEn: true,
          commonNameDe: true,
          height: true,
          spread: true,
          isTree: true,
          hazards: true,
          warning: true,
        })
        .extend({ uniqueName: name, ...dangers.partial().shape }),
    )
    .max(MAX_PLANTINGS),
});
export type GardenFile = z.infer<typeof gardenFileSchema>;
