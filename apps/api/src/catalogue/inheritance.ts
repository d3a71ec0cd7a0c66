import { HAZARDS, isConcreteRank, isNameList, PLANT_FIELDS, unknownValues } from "@hortulus/shared";
import type { PlantField, PlantValues } from "@hortulus/shared";
import type { StoredPlant } from "./plant-entity.ts";

export interface ResolvedPlant {
  own: StoredPlant;
  parent: ResolvedPlant | null;
  values: PlantValues;
  /** For each inherited field, the nearest ancestor that gave to it. */
  origins: Partial<Record<PlantField, StoredPlant>>;
}

const NEVER_INHERITED = new Set<PlantField>([
  "synonyms",
  "alternateName",
  "externalSource",
  "externalId",
  "externalUrl",
]);

// Solanum has edible and deadly species, and Cucurbita pepo bitter varieties; broccoli is not "wild cabbage".
const CULTIVARS_ONLY = new Set<PlantField>([
  "edible",
  "edibleParts",
  "edibleUsesEn",
  "commonNameEn",
  "commonNameDe",
]);

export function isKnown(values: PlantValues, field: PlantField): boolean {
  return isNameList(field) ? values[field].length > 0 : values[field] !== null;
}

export function setValue<Field extends PlantField>(
  values: PlantValues,
  field: Field,
  value: PlantValues[Field],
): void {
  values[field] = value;
}

function inherits(own: StoredPlant, parent: StoredPlant, field: PlantField): boolean {
  if (NEVER_INHERITED.has(field)) return false;
  return !CULTIVARS_ONLY.has(field) || (own.rank === "cultivar" && isConcreteRank(parent.rank));
}

/** Dangers add up, so that "invasive" never hides "toxic". Each plant's warning is a line. */
export function addDangers(values: PlantValues, inherited: PlantValues): PlantField[] {
  const added: PlantField[] = [];
  const ownHazards = values.hazards ?? [];
  if (inherited.hazards?.some((hazard) => !ownHazards.includes(hazard))) {
    values.hazards = HAZARDS.filter(
      (hazard) => ownHazards.includes(hazard) || inherited.hazards?.includes(hazard),
    );
    added.push("hazards");
  }
  const ownLines = values.warning?.split("\n") ?? [];
  const moreLines = inherited.warning?.split("\n").filter((line) => !ownLines.includes(line)) ?? [];
  if (moreLines.length > 0) {
    values.warning = [...ownLines, ...moreLines].join("\n");
    added.push("warning");
  }
  return added;
}

/** The one place that knows what a plant takes from its ancestors. */
export function resolvePlant(own: StoredPlant, parent: ResolvedPlant | null): ResolvedPlant {
  const values = unknownValues();
  for (const field of PLANT_FIELDS) setValue(values, field, own[field]);
  if (own.rank === "family") values.family = own.uniqueName;
  const origins: ResolvedPlant["origins"] = {};
  if (parent === null) return { own, parent, values, origins };

  const gaps = PLANT_FIELDS.filter(
    (field) => !isKnown(values, field) && isKnown(parent.values, field) && inherits(own, parent.own, field),
  );
  for (const field of gaps) setValue(values, field, parent.values[field]);
  for (const field of [...gaps, ...addDangers(values, parent.values)]) {
    origins[field] = isKnown(parent.own, field) ? parent.own : (parent.origins[field] ?? parent.own);
  }
  return { own, parent, values, origins };
}

/** Resolves plants whose ancestors are all in `plants`, each ancestor once. */
export function createResolver(
  plants: ReadonlyMap<number, StoredPlant>,
): (plant: StoredPlant) => ResolvedPlant {
  const ancestors = new Map<number, ResolvedPlant>();
  function resolve(plant: StoredPlant): ResolvedPlant {
    const parent = plant.parentId === null ? undefined : plants.get(plant.parentId);
    if (parent === undefined) return resolvePlant(plant, null);
    const resolvedParent = ancestors.get(parent.id) ?? resolve(parent);
    ancestors.set(parent.id, resolvedParent);
    return resolvePlant(plant, resolvedParent);
  }
  return resolve;
}
