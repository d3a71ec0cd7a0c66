import * as z from "zod";
import { idSchema } from "../page.ts";
import type { PlantField } from "../plants/values.ts";
import type { ImportTarget } from "./columns.ts";

/** Of the catalogue, and of each seed box. */
export const KEPT_IMPORTS = 50;

/** An import that changed something. */
export interface PastImport {
  id: number;
  into: ImportTarget;
  files: string[];
  /** ISO 8601. */
  createdAt: string;
  undoneAt: string | null;
  /** As in its report. */
  created: number;
  updated: number;
}

/** Something that an undo left as it is. */
export interface KeptChange {
  /** The plant, or the packet's plant. */
  uniqueName: string;
  /** The values that stay. Empty where a whole plant or packet does. */
  fields: PlantField[];
  reason: "edited" | "imported again" | "planted" | "in a seed box" | "has descendants";
}

export interface UndoReport {
  id: number;
  /** Plants or packets that got values back. */
  restored: number;
  /** Plants or packets that the import had created, ancestors too. */
  removed: number;
  kept: KeptChange[];
}

export const undoImportInputSchema = z.strictObject({ id: idSchema });
