import { isNameList, MAX_LIST_LENGTH } from "@hortulus/shared";
import type { PlantField, PlantValues, ValueSource } from "@hortulus/shared";
import { setValue } from "../catalogue/inheritance.ts";
import { listKey } from "../catalogue/names.ts";
import type { StoredPlant } from "../catalogue/plant-entity.ts";
import type { Change, Replay, Step } from "./changes.ts";

/** All that a plant stores for one field. What is missing is left out, so that it survives JSON. */
export interface FieldState {
  value: PlantValues[PlantField];
  source?: ValueSource;
  removed?: string[];
}

export type FieldStates = Partial<Record<PlantField, FieldState>>;

/** Both sides have the fields that changed, and no others. */
export type PlantChange = Change<FieldStates>;

function toState(value: FieldState["value"], source?: ValueSource, removed: string[] = []): FieldState {
  return { value, ...(source && { source }), ...(removed.length > 0 && { removed }) };
}

export function stateOf(plant: StoredPlant, field: PlantField): FieldState {
  return toState(plant[field], plant.valueSources[field], isNameList(field) ? plant.removedNames[field] : []);
}

export function setState(
  plant: StoredPlant,
  field: PlantField,
  { value, source, removed }: FieldState,
): void {
  setValue(plant, field, value);
  plant.valueSources = { ...plant.valueSources, [field]: source };
  if (isNameList(field)) plant.removedNames = { ...plant.removedNames, [field]: removed };
}

/** The entries that a step added, spelt otherwise or moved ahead of another. */
function entriesPlacedBy({ before, after }: Step<string[]>): Set<string> {
  const placed = new Set<string>();
  const formerPlaces = new Map(before.map((entry, place) => [entry, place]));
  let firstBehind = Infinity;
  for (const entry of after.toReversed()) {
    const place = formerPlaces.get(entry) ?? Infinity;
    if (place >= firstBehind || place === Infinity) placed.add(entry);
    else firstBehind = place;
  }
  return placed;
}

const entriesOf = ({ value }: FieldState): string[] => (Array.isArray(value) ? value.map(String) : []);

/** What the step placed stays where it is. The other places are filled from `base`, in its order. */
function replayList(base: string[], step: Step<string[]>, keyOf: (entry: string) => string): string[] {
  const placed = entriesPlacedBy(step);
  const isIn = (list: Iterable<string>): ((entry: string) => boolean) => {
    const keys = new Set([...list].map(keyOf));
    return (entry) => keys.has(keyOf(entry));
  };
  const [inBase, inBefore, inAfter, isPlaced] = [
    isIn(base),
    isIn(step.before),
    isIn(step.after),
    isIn(placed),
  ];
  const rest = base.filter((entry) => !isPlaced(entry) && (inAfter(entry) || !inBefore(entry)));
  const filled = step.after.flatMap((entry) => {
    if (placed.has(entry)) return entry;
    return inBase(entry) ? (rest.shift() ?? []) : [];
  });
  return [...filled, ...rest].slice(0, MAX_LIST_LENGTH);
}

/** A later value takes the place of the earlier one. Names and data sets add up, so each counts alone. */
export function replayField(field: PlantField): Replay<FieldState> {
  if (!isNameList(field) && field !== "externalSource") return (_base, { after }) => after;
  const keyOf = (entry: string): string => (isNameList(field) ? listKey(field, entry) : entry);
  return (base, { before, after }) => {
    const entries = replayList(
      entriesOf(base),
      { before: entriesOf(before), after: entriesOf(after) },
      keyOf,
    );
    const isFirstAsBefore = before.source === after.source && entries[0] === entriesOf(base)[0];
    const removed = replayList(
      base.removed ?? [],
      { before: before.removed ?? [], after: after.removed ?? [] },
      String,
    );
    const value = entries.length > 0 || isNameList(field) ? entries : null;
    return toState(value, isFirstAsBefore ? base.source : after.source, removed);
  };
}
