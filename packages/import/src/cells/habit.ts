import type { PlantValues } from "@hortulus/shared";
import type { CellReader } from "./cell.ts";
import { CONDITION, NEGATION, tidy, wordsIn } from "./clauses.ts";
import { remembered } from "./remembered.ts";
import { LEAVES, LIFE_CYCLE } from "./vocabularies.ts";
import { vocabulary, wordKey } from "./words.ts";
import type { Vocabulary } from "./words.ts";

// "Bush" is missing on purpose: beans and tomatoes are bushes too.
const FORMS = vocabulary({
  tree: "trees, Baum, Bäume, Laubbaum, Nadelbaum, Obstbaum, Großbaum, Kleinbaum",
  shrub: "shrubs, Strauch, Sträucher, Großstrauch, Zwergstrauch",
  subshrub: "subshrubs, Halbstrauch",
  woody: "Gehölz, Gehölze",
  climber: "climbers, vine, vines, liana, Kletterpflanze, Kletterpflanzen",
  herbaceous:
    "forb, forbs, grass, grasses, graminoid, fern, ferns, bulb, corm, Staude, Stauden, Gras, Gräser, Farn, krautig",
  herb: "herbs",
});

/** Words. What is longer is prose. */
const LONGEST_KIND = 6;

/** Forms that a plant only half has, or only resembles: "semi-evergreen", "grass-like", "tree fern". */
const NOT_QUITE =
  /\b(?:semi|halb|non)[- ]?(?!strauch)\p{L}+|(?<!\p{L})\p{L}+[- ]like\b|\btree (?:fern|peon|onion|tomato|lil|spinach|kale|collard)\p{L}*/giu;

/** The clauses that say what the plant is, each up to its first condition: "shrub for under trees". */
function statedKinds(text: string): string[] {
  return tidy(text)
    .replace(/\bsub-/gi, "sub")
    .replace(NOT_QUITE, "")
    .split(/[;|\n.]/)
    .flatMap((sentence) => (sentence.split(NEGATION)[0] ?? "").split(/[,()]/))
    .map((clause) => clause.split(CONDITION)[0] ?? "")
    .filter((clause) => wordsIn(clause).length <= LONGEST_KIND);
}

function valuesOfKind(text: string, isBotanical: boolean): Partial<PlantValues> {
  const stated = statedKinds(text).join(",");
  const keys = wordsIn(stated).map((word) => wordKey(word.replace(/(?<=jährig|grün)e[rs]?$/, "")));
  const named = <Value>(known: Vocabulary<Value>): Value[] => [
    ...new Set(keys.flatMap((key) => known.get(key) ?? [])),
  ];
  const forms = new Set(named(FORMS));
  if (forms.delete("herb") && isBotanical) forms.add("herbaceous");
  const isWoody = forms.delete("woody") || forms.has("tree") || forms.has("shrub");
  // A gardener's "Trees and shrubs" is a shelf, and does not say which of the two this one is.
  if (!isBotanical && forms.has("tree") && forms.has("shrub")) forms.clear();
  const niches = [
    forms.has("tree") && /\b(?:tall|large) (?:\w+ )?tree|großbaum/i.test(stated) && "canopy",
    (forms.has("shrub") || forms.has("subshrub")) && "shrub",
    forms.has("climber") && "climber",
    forms.has("herbaceous") && "herbaceous",
    /ground[- ]?cover|bodendecker/i.test(stated) && "soil surface",
    /^roots?$/i.test(text) && "rhizosphere",
  ].filter((niche) => niche !== false);
  const lifeCycle = named(LIFE_CYCLE.known);
  const [leaves, otherLeaves] = named(LEAVES.known);

  const values: Partial<PlantValues> = {};
  if (forms.size > 0) values.isTree = forms.has("tree");
  if (niches.length > 0) values.ecosystemNiche = niches;
  if (isWoody !== forms.has("herbaceous")) values.herbaceousOrWoody = isWoody ? "woody" : "herbaceous";
  if (lifeCycle.length > 0) values.lifeCycle = lifeCycle;
  if (leaves && !otherLeaves) values.deciduousOrEvergreen = leaves;
  return values;
}

function kindReader(isBotanical: boolean): CellReader {
  const find = remembered((text) => valuesOfKind(text, isBotanical));
  return (text) => {
    const values = { ...find(text) };
    values.ecosystemNiche &&= [...values.ecosystemNiche];
    values.lifeCycle &&= [...values.lifeCycle];
    return values;
  };
}

/** A botanist's growth form: "Tree (evergreen)", "Forb/herb". Words that say nothing of it are passed over. */
export const readHabit: CellReader = kindReader(true);

/** A gardener's "Type", in which a herb is one for the kitchen and may well be a shrub. */
export const readKind: CellReader = kindReader(false);
