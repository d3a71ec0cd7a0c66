import type { NamedPlant } from "@hortulus/shared";

/** By the British name that the catalogue leads with. Model-compiled. */
const AMERICAN_NAMES = new Map([
  ["aubergine", "eggplant"],
  ["beetroot", "beet"],
  ["blackcurrant", "black currant"],
  ["broad bean", "fava bean"],
  ["busy Lizzie", "impatiens"],
  ["chilli", "chili pepper"],
  ["coriander", "cilantro"],
  ["courgette", "zucchini"],
  ["lamb's lettuce", "corn salad"],
  ["maize", "corn"],
  ["mangetout", "snow pea"],
  ["pak choi", "bok choy"],
  ["pot marigold", "calendula"],
  ["redcurrant", "red currant"],
  ["rocket", "arugula"],
  ["rowan", "mountain ash"],
  ["spring onion", "scallion"],
  ["swede", "rutabaga"],
  ["sweetcorn", "sweet corn"],
  ["wild rocket", "wild arugula"],
]);

/** A name that an editor has put first stays first. */
export function withAmericanName(plant: NamedPlant): NamedPlant {
  const american = AMERICAN_NAMES.get(plant.commonNameEn?.[0] ?? "");
  return american ? { ...plant, commonNameEn: [american, ...(plant.commonNameEn ?? [])] } : plant;
}
