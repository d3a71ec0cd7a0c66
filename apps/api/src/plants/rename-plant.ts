import { nameKey } from "@hortulus/shared";
import type { Plant, PlantName, RenamePlantInput } from "@hortulus/shared";
import type { EntityManager } from "@mikro-orm/sql";
import { CatalogueDraft } from "../catalogue/draft.ts";
import { lineage, parseStoredName } from "../catalogue/names.ts";
import type { StoredPlant } from "../catalogue/plant-entity.ts";
import { findOwnPlant, plantById } from "../catalogue/read-plant.ts";
import { createSynonymRouter } from "../catalogue/synonyms.ts";
import { checkPlantName, meantByCommonName } from "./check-name.ts";
import { checkVersion, readName, refuse } from "./edit-plant.ts";
import { conflict, keepOldNames, moveGenera, planMoves } from "./relocate.ts";

/** As for a new plant, a synonym stands for its plant. But a plant may take one of its own. */
async function acceptedName(draft: CatalogueDraft, plant: StoredPlant, typed: PlantName): Promise<PlantName> {
  await draft.load([typed]);
  const plants = draft.plants.filter((other) => other !== plant);
  const name = createSynonymRouter({ plants, find: (uniqueName) => draft.find(uniqueName) })(typed);
  if (name.uniqueName === plant.uniqueName && typed.uniqueName !== plant.uniqueName)
    conflict(
      `${typed.parentName} is a synonym of ${name.parentName}. Rename that plant, and this one follows.`,
    );
  await draft.load([name]);
  return name;
}

/** The parser alone would found a genus on "Tomate Roma", and take the Linda of "Solanum tuberosum Linda" for an author. */
async function refuseMisreading(
  em: EntityManager,
  text: string,
  typed: PlantName,
  draft: CatalogueDraft,
): Promise<void> {
  if (text === typed.uniqueName && draft.genusOf(typed)) return;
  const { uniqueName } = await checkPlantName(em, { name: text, language: "en" });
  const isCultivar = typed.cultivar === null && uniqueName?.endsWith("'");
  const meant = isCultivar
    ? uniqueName
    : draft.genusOf(typed)
      ? undefined
      : await meantByCommonName(em, text);
  if (meant) refuse("uniqueName", `"${text}" would be stored as ${typed.uniqueName}. Did you mean ${meant}?`);
}

function refuseIfTaken(draft: CatalogueDraft, plant: StoredPlant, name: PlantName): void {
  const other = draft.find(name.uniqueName) ?? plant;
  if (other !== plant)
    conflict(
      `${other.uniqueName} is in the catalogue already. If ${plant.uniqueName} is the same plant, merge the two.`,
    );
}

/** Only a genus holds the family, so a new one takes it over from the old. */
function carryFamily(draft: CatalogueDraft, plant: StoredPlant, oldGenus: StoredPlant | undefined): void {
  const genus = draft.genusOf(parseStoredName(plant.uniqueName));
  if (genus && oldGenus?.family && (genus === plant || draft.isNew(genus))) {
    genus.family = oldGenus.family;
    genus.valueSources = { ...genus.valueSources, family: oldGenus.valueSources.family };
  }
  if (plant === oldGenus && plant.rank !== "genus") {
    plant.family = null;
    plant.valueSources = { ...plant.valueSources, family: "app" };
  }
}

export async function renamePlant(
  em: EntityManager,
  { id, version, uniqueName }: RenamePlantInput,
): Promise<Plant> {
  const typed = readName("uniqueName", uniqueName);
  const draft = await CatalogueDraft.begin(em);
  const oldName = parseStoredName((await findOwnPlant(em, id)).uniqueName);
  await draft.load([oldName, typed]);
  await refuseMisreading(em, uniqueName, typed, draft);
  const plant = draft.ensure(oldName);
  checkVersion(plant, version);
  const name = await acceptedName(draft, plant, typed);
  if (name.uniqueName === plant.uniqueName) return plantById(em, id);
  refuseIfTaken(draft, plant, name);

  const moves = await planMoves({ em, draft }, plant, name);
  const isBelowItself = lineage(name)
    .slice(1)
    .some((above) => nameKey(above.uniqueName) === plant.nameKey);
  if (isBelowItself && moves.length > 1)
    conflict(
      `${plant.uniqueName} has descendants, so it cannot move below itself. Add ${name.uniqueName} as a new plant.`,
    );
  const oldGenus = draft.genusOf(oldName);
  for (const move of moves) {
    refuseIfTaken(draft, move.plant, move.name);
    draft.rename(move.plant, move.name);
  }
  carryFamily(draft, plant, oldGenus);
  await moveGenera({ em, draft }, plant, name);
  await keepOldNames({ em, draft }, moves);
  await draft.save({ isEdit: true });
  return plantById(em, id);
}
