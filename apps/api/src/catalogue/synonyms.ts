import { isConcreteRank, nameKey, parsePlantName, splitUniqueName } from "@hortulus/shared";
import type { PlantName } from "@hortulus/shared";
import type { CatalogueDraft } from "./draft.ts";
import { lineage, parseStoredName } from "./names.ts";

const speciesOf = (name: PlantName): PlantName | undefined =>
  lineage(name).find(({ rank }) => rank === "species");

/**
 * Gives, for a loaded name, the name that the catalogue keeps that plant under. It knows the
 * synonyms as they are now; those added later take no part.
 */
export function createSynonymRouter(
  draft: Pick<CatalogueDraft, "plants" | "find">,
): (name: PlantName) => PlantName {
  const claims = draft.plants.flatMap(({ uniqueName, synonyms }) =>
    synonyms.map((synonym) => ({ uniqueName, synonym })),
  );
  const owners = Map.groupBy(claims, ({ synonym }) => nameKey(synonym));

  function soleOwner(name: PlantName): PlantName | undefined {
    const [only, other] = owners.get(nameKey(name.uniqueName)) ?? [];
    const owner = only && !other ? parseStoredName(only.uniqueName) : undefined;
    return owner && isConcreteRank(owner.rank) === isConcreteRank(name.rank) ? owner : undefined;
  }

  /** Lycopersicon esculentum 'Matina' must not found a second tomato as its parent. */
  function underAcceptedParent(name: PlantName, parentName: string): PlantName {
    const parent = route(parseStoredName(parentName));
    if (parent.uniqueName === parentName || !isConcreteRank(parent.rank)) return name;
    const base = name.rank === "variety" ? speciesOf(parent) : parent;
    const moved = parsePlantName(
      splitUniqueName((base ?? parent).uniqueName).latin + name.uniqueName.slice(parentName.length),
    );
    return moved.ok ? moved.name : name;
  }

  function route(name: PlantName): PlantName {
    if (owners.size === 0 || draft.find(name.uniqueName)) return name;
    const moved =
      name.parentName === null || name.rank === "species" ? name : underAcceptedParent(name, name.parentName);
    const owner = soleOwner(name);
    // Some floras sink kale and kohlrabi into Brassica oleracea. For a gardener they are not one plant.
    const isOwnAncestor = lineage(moved)
      .slice(1)
      .some(({ uniqueName }) => nameKey(uniqueName) === nameKey(owner?.uniqueName ?? ""));
    return owner && !isOwnAncestor ? owner : moved;
  }
  return route;
}
