import { isConcreteRank, nameKey, parsePlantName } from "@hortulus/shared";
import type { PlantName } from "@hortulus/shared";
import type { EntityManager } from "@mikro-orm/sql";
import { TRPCError } from "@trpc/server";
import { sql } from "kysely";
import type { CatalogueDraft } from "../catalogue/draft.ts";
import { findPlants, findPlantsFor } from "../catalogue/load.ts";
import { parseStoredName } from "../catalogue/names.ts";
import type { StoredPlant } from "../catalogue/plant-entity.ts";
import { batches, query } from "../database/bulk.ts";
import { applyEdit, editNames } from "./edit-plant.ts";
import { usesOf } from "./uses.ts";

// What renaming and merging share: a plant and all below it go to other names.

export interface Catalogue {
  em: EntityManager;
  draft: CatalogueDraft;
}

export interface Move {
  plant: StoredPlant;
  /** Kept apart, since the plant's own is about to change. */
  oldName: string;
  name: PlantName;
}

export function conflict(message: string): never {
  throw new TRPCError({ code: "CONFLICT", message });
}

function nameUnder(child: StoredPlant, parent: PlantName): PlantName {
  const { parentName, genus } = parseStoredName(child.uniqueName);
  const ownPart = child.uniqueName.slice(parentName?.length);
  // A hybrid formula names the genus again.
  const renamed =
    child.rank === "species" ? ownPart.replaceAll(` x ${genus} `, ` x ${parent.genus} `) : ownPart;
  const moved = parsePlantName(parent.uniqueName + renamed);
  if (moved.ok && moved.name.rank === child.rank && moved.name.parentName === parent.uniqueName)
    return moved.name;
  const why = moved.ok ? `A ${parent.rank} cannot have this ${child.rank} below it.` : moved.error.message;
  return conflict(
    `${child.uniqueName} cannot move to ${parent.uniqueName}. ${why} Rename or merge it first.`,
  );
}

async function checkRank(em: EntityManager, plant: StoredPlant, name: PlantName): Promise<void> {
  if ((plant.rank === "family") !== (name.rank === "family")) {
    const message = `${plant.uniqueName} is a ${plant.rank} and cannot become the ${name.rank} ${name.uniqueName}.`;
    throw new TRPCError({ code: "BAD_REQUEST", message });
  }
  const uses = isConcreteRank(name.rank) ? [] : await usesOf(em, plant.id);
  if (uses.length > 0)
    conflict(`${plant.uniqueName} cannot become the genus ${name.uniqueName}: ${uses.join(", and ")}.`);
}

/** The plant's move and those of its descendants, parents first, with all their names loaded into the draft. */
export async function planMoves(
  { em, draft }: Catalogue,
  plant: StoredPlant,
  name: PlantName,
): Promise<Move[]> {
  await checkRank(em, plant, name);
  const levels: Move[][] = [];
  let level = [{ plant, oldName: plant.uniqueName, name }];
  while (level.length > 0) {
    levels.push(level);
    // A genus does not bear its family's name.
    if (plant.rank === "family") break;
    const names = new Map<number | null, PlantName>(level.map((move) => [move.plant.id, move.name]));
    const children = await draft.hold(await findPlantsFor(em, names.keys(), (parentId) => ({ parentId })));
    level = children.map((child) => ({
      plant: child,
      oldName: child.uniqueName,
      name: nameUnder(child, names.get(child.parentId) ?? name),
    }));
  }
  const moves = levels.flat();
  await draft.load(moves.map((move) => move.name));
  const oldKeys = moves.map(({ oldName }) => nameKey(oldName));
  await draft.hold(await findPlantsFor(em, oldKeys, (keys) => ({ synonymKeys: { $overlap: keys } })));
  return moves;
}

export async function moveGenera(
  { em, draft }: Catalogue,
  family: StoredPlant,
  name: PlantName,
): Promise<void> {
  if (family.rank !== "family") return;
  for (const genus of await draft.hold(await findPlants(em, { parentId: family.id })))
    applyEdit(genus, { family: name.uniqueName });
}

/**
 * Lets each old name lead to the plant that now has the new one, and to no other, so that imports and
 * garden files find it. No later starter catalogue brings the old name back.
 */
export async function keepOldNames({ em, draft }: Catalogue, moves: Move[]): Promise<void> {
  const heirs = new Map<string, StoredPlant | undefined>();
  for (const { plant, oldName, name } of moves) {
    const heir = draft.find(name.uniqueName) ?? plant;
    const bearer = draft.find(oldName);
    const isGivenUp = !bearer || (bearer === plant && plant !== heir);
    if (isGivenUp) heirs.set(nameKey(oldName), heir);
    const synonyms = isGivenUp ? [oldName, ...heir.synonyms] : heir.synonyms;
    editNames(
      heir,
      "synonyms",
      synonyms.filter((synonym) => nameKey(synonym) !== heir.nameKey),
    );
  }
  for (const plant of draft.plants) {
    const own = plant.synonyms.filter((synonym) => (heirs.get(nameKey(synonym)) ?? plant) === plant);
    editNames(plant, "synonyms", own);
  }
  for (const keys of batches([...heirs.keys()])) {
    await query(
      em,
      sql`insert into deleted_plants select json_array_elements_text(${JSON.stringify(keys)}::text::json) on conflict do nothing`,
    );
  }
}
