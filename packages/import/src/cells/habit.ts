import type { Hazard, PlantValues } from "@hortulus/shared";
import type { CellReader } from "./cell.ts";
import { LEAVES, LIFE_CYCLE } from "./vocabularies.ts";
import { findFlag, findWords, vocabulary } from "./words.ts";

const FORMS = vocabulary({
  tree: "trees, Baum, Bäume, Laubbaum, Nadelbaum, Obstbaum, Großbaum, Kleinbaum",
  shrub: "shrubs, bush, Strauch, Sträucher, Busch, Großstrauch, Zwergstrauch",
  subshrub: "Halbstrauch",
  climber: "climbers, vine, vines, liana, Kletterpflanze, Kletterpflanzen",
  herb: "herbs, herbaceous, forb, grass, grasses, graminoid, fern, bulb, corm, Staude, Stauden, Gras, Gräser, Farn, krautig",
});

/** A kind of plant: "Tree (evergreen)", "Staude", "Tall trees". Words that say nothing of it are passed over. */
export const readHabit: CellReader = (text) => {
  const words = text
    .replace(/\bsub-/gi, "sub")
    .replace(/\b(?:semi|halb)[- ]?\p{L}+(?<!strauch)\b/giu, "")
    .replace(/[\s/()]+/g, ",");
  const forms = findWords(words, FORMS).values;
  const lifeCycle = findWords(words, LIFE_CYCLE).values;
  const [leaves, otherLeaves] = findWords(words, LEAVES).values;
  const values: Partial<PlantValues> = {};
  const isWoody = forms.includes("tree") || forms.includes("shrub");
  const niches = [
    forms.includes("tree") && /\b(?:tall|large)\b|großbaum/i.test(text) && "canopy",
    (forms.includes("shrub") || forms.includes("subshrub")) && "shrub",
    forms.includes("climber") && "climber",
    forms.includes("herb") && "herbaceous",
    /ground ?cover|bodendecker/i.test(text) && "soil surface",
    /^roots?$/i.test(text) && "rhizosphere",
  ].filter((niche) => niche !== false);

  if (forms.length > 0) values.isTree = forms.includes("tree");
  if (niches.length > 0) values.ecosystemNiche = niches;
  if (isWoody !== forms.includes("herb")) values.herbaceousOrWoody = isWoody ? "woody" : "herbaceous";
  if (lifeCycle.length > 0) values.lifeCycle = lifeCycle;
  if (leaves && !otherLeaves) values.deciduousOrEvergreen = leaves;
  return values;
};

const HAZARD_SIGNS: [Hazard, RegExp][] = [
  ["phototoxic", /photo-?(?:tox|sensit|dermat)\w*/g],
  [
    "toxic to animals",
    /(?:toxic|poisonous) (?:to|for) (?:animals|pets|cats|dogs|horses|livestock|cattle|sheep|fish)\b(?!.*(?:human|people))|giftig für (?:tiere|hunde|katzen|pferde)/g,
  ],
  ["toxic", /toxic|poison|giftig/g],
  ["irritant", /irrita|dermatitis|reizend/g],
  ["invasive", /invasiv/g],
];

/** The hazards that a warning clearly names. */
export function hazardsIn(warning: string): Hazard[] {
  let rest = warning
    .toLowerCase()
    .replace(
      /\b(?:non|not|no|nicht|un)[- ]?(?:known |considered )?(?:toxic|poison|giftig|invasiv|irrita)/g,
      "",
    );
  return HAZARD_SIGNS.flatMap(([hazard, sign]) => {
    const before = rest;
    rest = rest.replace(sign, "");
    return rest === before ? [] : hazard;
  });
}

/** A column that asks "toxic?", answered with yes or no, or in words. */
export function hazardColumn(hazard: Hazard): CellReader {
  return (text) => {
    const isHazard =
      findFlag(text) ?? !/^(?:non|not|no|nicht|un)[- ]?(?:toxic|poison|giftig|invasiv)/i.test(text);
    if (!isHazard) return {};
    const named = hazardsIn(text);
    return findFlag(text)
      ? { hazards: [hazard] }
      : { hazards: named.length > 0 ? named : [hazard], warning: text };
  };
}
