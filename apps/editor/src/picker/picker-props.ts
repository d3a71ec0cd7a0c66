import type { Hemisphere, PlantFilter, PlantSummary, Rank } from "@hortulus/shared";

export interface PlantChoice {
  plant: PlantSummary;
  /** Given when the choice is a packet from the seed box. */
  seed?: { id: number; additionalName: string | null };
}

/** A condition from outside the picker, shown as a label that can be removed. */
export interface OuterFilter {
  label: string;
  conditions: PlantFilter;
  onRemove: () => void;
}

export interface PlantPickerProps {
  /** A click, a tap or Enter. */
  onPick: (choice: PlantChoice) => void;
  /** A result was pulled. The caller follows that pointer on `window` from here on. */
  onDragStart?: (choice: PlantChoice, event: PointerEvent) => void;
  /** Marked in the list. */
  picked?: PlantChoice | null;
  /** Decides what "sow now" means. Northern unless given. */
  hemisphere?: Hemisphere;
  /** The garden's zone, which the hardiness chip offers first. */
  hardinessZone?: number | null;
  filter?: OuterFilter | null;
  /** Whether matching seeds from the seed box come first. True unless given. */
  withSeeds?: boolean;
  /** What can be planted, unless given. */
  ranks?: Rank[];
  /** A plant that is not offered. */
  exceptId?: number;
}
