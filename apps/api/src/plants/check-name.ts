import { checkName } from "@hortulus/import";
import { parsePlantName } from "@hortulus/shared";
import type { Language, NameCheck } from "@hortulus/shared";
import type { EntityManager } from "@mikro-orm/sql";
import { loadKnownNames } from "../catalogue/known-names.ts";

export async function checkPlantName(
  em: EntityManager,
  { name, language }: { name: string; language: Language },
): Promise<NameCheck> {
  return checkName(name, await loadKnownNames(em), language);
}

/**
 * For a name whose genus the catalogue lacks: what is meant, if that word is a common name, as in "Tomate Omas Rote".
 * A plain binomial is taken as it is, since Lotus is a genus too.
 */
export async function meantByCommonName(em: EntityManager, typed: string): Promise<string | undefined> {
  const parsed = parsePlantName(typed);
  if (!parsed.ok) return undefined;
  const { name, warnings } = parsed;
  if (name.parentName !== name.genus || (name.cultivar === null && warnings.length === 0)) return undefined;
  const known = await loadKnownNames(em);
  if (known.common.called(name.genus ?? "").length === 0) return undefined;
  const meant = checkName(typed, known, "en").uniqueName;
  return meant === null || meant.startsWith(`${name.genus} `) ? undefined : meant;
}
