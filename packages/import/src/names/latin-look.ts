import { epithetWord, latinWord, rankDepth } from "@hortulus/shared";
import { wordKey } from "../cells/words.ts";
import type { KnownNames } from "./known-names.ts";
import type { NameContext } from "./reading.ts";

/** Endings that few English or German words have. */
const PLAINLY_LATIN =
  /(?:[^e]a|[^t]ea|[aeiounc]tea|um|[^o]us|is|ae|[^aeh]i|[aeio]ns|ceps|yx|viride|[oli]or|major|minor|[io]des|ipes|ense|[^c]ale|[^w]are|ile|stre|orme|[^s]ex|[^m]ix|ys|ops|[aeiou]ster|[io][fg]er|(?:[^m]|em|om)on|cox)$/;
/** Endings that Latin shares with them. */
const PERHAPS_LATIN = /(?:a|i|o|[aeo]s|[aeio]x|[^t]er|on|ur|[lnrvc]e)$/;
const GERMANIC = /w|ee|oo|sh|ck|gh|ible$|able$/;
const NEVER_LATIN = /(?:ing|ed|ly|ous|less|sch|ung|chen|ig|lich)$|[äöüß]/;

/** Well-known epithets from other tongues. */
const BORROWED =
  /^(?:manihot|cajan|mahaleb|ginseng|julibrissin|benzoin|senegal|azedarach|metel|nil|tef|moly|kurrat|spicant|bambos|lablab)$/;

/** What people write beside a name, where the catalogue's common names may not have it. */
const FORM_WORDS = `dwarf giant mini miniature compact tall low large small early late double single weeping columnar
  variegated form type variety strain selection mix mixed male female red yellow white black blue green pink purple orange golden
  zwerg riese niedrig hoch früh spät gefüllt hängend sorte mischung rot rote gelb gelbe weiß weiße schwarz schwarze blau blaue grün grüne lila rosa bunt`;
const PLAIN_WORDS = `various genera assorted diverse divers unknown unidentified misc other others related similar
  many several all and und with mit on auf the etc none name plant plants total new old seed seeds samen bio organic
  tree shrub vine hedge verschiedene sonstige unbekannt`;

const keysOf = (words: string): Set<string> => new Set(words.split(/\s+/).map(wordKey));
const FORMS = keysOf(FORM_WORDS);
const EVERYDAY = keysOf(`${FORM_WORDS} ${PLAIN_WORDS}`);

/** A colour, a size or the like, which tells one form of a species from another. */
export const isFormWord = (word: string): boolean => FORMS.has(wordKey(word));

export const isPlainlyLatin = (word: string): boolean => PLAINLY_LATIN.test(word.toLowerCase());

function couldBeLatin(word: string, { known, style }: NameContext): boolean {
  const lower = word.toLowerCase();
  if (latinWord(word) === null || EVERYDAY.has(wordKey(word))) return false;
  if (style.isScientific) return !NEVER_LATIN.test(lower);
  if (known.common.hasWord(word) || NEVER_LATIN.test(lower)) return false;
  return PLAINLY_LATIN.test(lower) || (PERHAPS_LATIN.test(lower) && !GERMANIC.test(lower));
}

/** One that the catalogue has, or a new one that looks Latin and is no word of a common name. */
export function isEpithet(word: string, context: NameContext): boolean {
  const spelt = epithetWord(word);
  if (spelt === null) return false;
  return context.known.latin.isEpithet(spelt) || BORROWED.test(spelt) || couldBeLatin(word, context);
}

/** Genera end in all sorts of ways, so an epithet after one is evidence enough. */
export function couldBeGenus(
  word: string,
  context: NameContext,
  { hasEpithet }: { hasEpithet: boolean },
): boolean {
  if (context.known.latin.isGenus(word)) return true;
  if (hasEpithet) return latinWord(word) !== null && !EVERYDAY.has(wordKey(word));
  return (
    couldBeLatin(word, context) ||
    (isPlainlyLatin(word) && context.known.common.called(word).length === 0 && !EVERYDAY.has(wordKey(word)))
  );
}

/** What the first words of a text show: a known genus with a species or without, or two words that look Latin. */
export type LatinStart = "species" | "genus" | "looks" | "none";

export function latinStart(text: string, known: KnownNames): LatinStart {
  const [, genus = "", next = ""] =
    /^(?:[x×+]\s|×)?(\p{L}[\p{L}-]+)(?:[\s_]+(?:[x×]\s+|×)?(\p{L}[\p{L}-]*))?/u.exec(text) ?? [];
  const context: NameContext = { known, style: { kind: "mixed" } };
  const isVague = /^spp?$/.test(next) || rankDepth(next) !== undefined;
  const isLower = next === next.toLowerCase();
  if (known.latin.isGenus(genus)) {
    const isSpecies = known.latin.has(`${genus} ${next}`) || (isLower && isEpithet(next, context));
    return isSpecies || isVague ? "species" : "genus";
  }
  if (!couldBeGenus(genus, context, { hasEpithet: true })) return "none";
  const isNewEpithet = isPlainlyLatin(next) && couldBeLatin(next, context);
  const isOldEpithet = known.latin.isEpithet(next) && (!known.common.hasWord(next) || isPlainlyLatin(genus));
  const isBinomial =
    (isNewEpithet || isOldEpithet) &&
    (isLower ? !known.common.isAttribute(genus) : couldBeLatin(genus, context) && isPlainlyLatin(genus));
  const hasCultivar =
    next === "" && /^\S+\s+['‘"„]/.test(text) && isPlainlyLatin(genus) && couldBeLatin(genus, context);
  return isBinomial || hasCultivar || /^spp?$/.test(next) ? "looks" : "none";
}
