/** What the keys of a JSON file say about its shape. What a column holds is judged later, as in any table. */

export type Item = Record<string, unknown>;

export const isList = (value: unknown): value is unknown[] => Array.isArray(value);
export const isItem = (value: unknown): value is Item =>
  typeof value === "object" && value !== null && !isList(value);
export const isScalar = (value: unknown): boolean => typeof value !== "object" || value === null;
const isText = (value: unknown): value is string => typeof value === "string" && value.trim() !== "";

/** Whether one of a key's words, as in `plantList` or `common_name`, is among these. */
function hasWord(words: string): (key: string) => boolean {
  const pattern = new RegExp(`(?<!\\p{L})(?:${words.replace(/\s+/g, "|")})(?!\\p{L})`, "iu");
  return (key) => pattern.test(key.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " "));
}

/** Whether the whole key is among these, however its words are joined. */
function isOneOf(words: string): (key: string) => boolean {
  const pattern = new RegExp(`^(?:${words.replace(/\s+/g, "|")})$`, "iu");
  return (key) => pattern.test(key.replace(/[^\p{L}\d]/gu, ""));
}

const hasLatinWord = hasWord(String.raw`lat latin\p{L}* latein\p{L}* sci scientific\p{L}* botan\p{L}* binomial
  wissenschaftl\p{L}* unique genus gattung species taxon`);
const hasNameWord = hasWord(String.raw`\p{L}*name[ns]? nom nome nombre naam`);
const isNameWord = isOneOf(
  "title titel label bezeichnung plant pflanze crop kultur vegetable art common deutsch",
);
const namesSomethingElse =
  hasWord(`family familie familienname file filename image author user username supplier
  category group id`);

export const isLatinKey = (key: string): boolean => hasLatinWord(key) && !namesSomethingElse(key);
export const isNameKey = (key: string): boolean =>
  isNameWord(key) || ((hasNameWord(key) || hasLatinWord(key)) && !namesSomethingElse(key));
export const isVarietyKey = isOneOf("(?:variety|cultivar|sorten?)(?:name)?");

export const listsVarieties = hasWord(String.raw`varieties cultivars \p{L}*sorten`);
/** These say nothing of a list but that it is the main one. */
export const listsEntries =
  isOneOf(`data daten items results? records rows entries einträge liste? docs hits edges
  features children members`);
export const listsAllPlants = isOneOf(
  "(?:all|my)?(?:plants?|pflanzen|species|art|arten|taxa)(?:liste?|data|db)?",
);
export const listsPlants =
  hasWord(String.raw`plants \p{L}*pflanzen species art arten taxa genera crops kulturen
  vegetables veggies \p{L}*gemüse gemuese trees \p{L}*bäume baeume shrubs sträucher straeucher herbs \p{L}*kräuter
  kraeuter fruits obst flowers blumen perennials annuals stauden gehölze grasses climbers seeds saatgut`);
/** Kinds of plants that are also parts of one. */
export const listsPlantParts = hasWord("flowers fruits seeds saatgut");
/** Lists that may name plants, but not as their subject, and lists of other things that have names. */
export const listsAsides =
  hasWord(String.raw`companions? companionship antagonists? neighbou?rs? \p{L}*nachbarn
  good bad beneficial with friends foes enemies avoid (?:in)?compatible similar related lookalikes? parents? hosts? pollinators? rootstocks?
  mischkultur synonym[se]? names images? photos? pictures? bilder media pests? schädlinge insects diseases? krankheiten
  problems care pflege tasks stages recipes uses sources references links tags users authors meta metadata info
  pagination schema settings config crs`);

/** A text, or texts by language or in a list. */
const holdsNames = (value: unknown): boolean =>
  isText(value) || (value instanceof Object && Object.values(value).some(isText));

export function isNamed(item: Item): boolean {
  return Object.entries(item).some(([key, value]) =>
    isText(value)
      ? isNameKey(key) || isVarietyKey(key)
      : hasNameWord(key) && isNameKey(key) && holdsNames(value),
  );
}

const BINOMIAL = /^\p{Lu}\p{Ll}+ (?:[x×] ?)?\p{Ll}{3,}/u;
const LATIN_BINOMIAL = /^\p{Lu}\p{Ll}+ (?:[x×] ?)?\p{Ll}{2,}(?:a|um|us|is|ii|ae|[ae]ns|oides)(?: |$)/u;

export function hasSpeciesName(item: Item): boolean {
  return Object.entries(item).some(
    ([key, value]) =>
      isText(value) &&
      BINOMIAL.test(value) &&
      (isLatinKey(key) || (isNameKey(key) && LATIN_BINOMIAL.test(value))),
  );
}
