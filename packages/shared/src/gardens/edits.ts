import * as z from "zod";
import { idSchema } from "../page.ts";
import { MAX_PLANTINGS, plantingSchema, settingsInputSchema } from "./garden.ts";
import type { GardenSettings, Planting } from "./garden.ts";
import { areaSchema, MAX_AREAS, MAX_STRUCTURES, structureSchema } from "./outlines.ts";
import type { Area, Structure } from "./outlines.ts";
import { clientIdSchema } from "./places.ts";

/** Without `before` it adds a thing, without `after` it removes one. */
export interface Edit<Thing> {
  before?: Thing;
  after?: Thing;
}

/** Each edit says what it expects to find. So it can be undone, and cannot overwrite another's unseen. */
export interface GardenEdits {
  settings?: Required<Edit<GardenSettings>>;
  plantings?: Edit<Planting>[];
  areas?: Edit<Area>[];
  structures?: Edit<Structure>[];
}

/** A garden's lists of things that are edited one by one. */
export const THING_LISTS = ["plantings", "areas", "structures"] as const;
export type ThingList = (typeof THING_LISTS)[number];

export function editedId({ before, after }: Edit<{ id: string }>): string {
  return after?.id ?? before?.id ?? "";
}

function editsOf<Thing extends { id: string }>(
  thing: z.ZodType<Thing, Thing>,
  max: number,
): z.ZodType<Edit<Thing>[], Edit<Thing>[]> {
  const edit = z
    .strictObject({ before: thing.optional(), after: thing.optional() })
    .refine(
      ({ before, after }) => (before ?? after) && (before ?? after)?.id === (after ?? before)?.id,
      "needs before or after, with one id",
    );
  return z
    .array(edit)
    .max(max)
    .refine((edits) => new Set(edits.map(editedId)).size === edits.length, "must not edit one id twice");
}

export const gardenChangeSchema = z.strictObject({
  /** The garden's. */
  id: idSchema,
  /** A change that is sent again under the same id is applied only once. */
  changeId: clientIdSchema.optional(),
  /** Applies the edits even where `before` is no longer true. */
  force: z.boolean().optional(),
  settings: z.strictObject({ before: settingsInputSchema, after: settingsInputSchema }).optional(),
  plantings: editsOf(plantingSchema, MAX_PLANTINGS).optional(),
  areas: editsOf(areaSchema, MAX_AREAS).optional(),
  structures: editsOf(structureSchema, MAX_STRUCTURES).optional(),
});
export type GardenChange = z.infer<typeof gardenChangeSchema>;
