import { CULTIVAR_GROUP, epithetWord, nameKey, raiseFirst, rankDepth } from "@hortulus/shared";
import { citationAt, looseCitationAt } from "./authors.ts";
import type { Citation } from "./authors.ts";
import { genusOf } from "./known-plant.ts";
import type { Label } from "./label.ts";
import { isEpithet, isPlainlyLatin } from "./latin-look.ts";
import type { NameContext } from "./reading.ts";
import { isOneTypo } from "./spelling.ts";

/** The Latin words that a label starts with. */
export interface Taxon {
  genus: string;
  /** For the name parser: without authors, but with rank words and a group. */
  latin: string;
  hasEpithet: boolean;
  /** Whether the last epithet has its authors. */
  hasAuthor?: boolean;
  guessedAuthor?: string;
  /** The words that are neither Latin nor an author. */
  rest: string;
  /** A word with a capital that only its ending makes an epithet. */
  raisedEpithet?: string;
  /** Another genus in brackets: "Aster (Symphyotrichum) laevis". */
  otherGenus?: string;
}

const GENUS = /^(?:[x+]\s+)?([\p{L}-]+)\s*(\(\p{Lu}\p{Ll}+\)\s*(?=\p{Ll}))?/u;
/** These only ever start a double epithet, whose hyphen is often left out. */
const HALF_EPITHET =
  /(?<=^\S+ )(uva|vitis|filix|flos|novae|novi|bursa|agnus|bonus|crus|pes|caput) (?=\p{Ll}{3})/u;
const WORD = /^(\p{L}[\p{L}-]*)(\.?)(?![\p{L}\d'])\s*/u;
/** These qualify a name, and leave it the name of the same taxon. */
export const QUALIFIER =
  /^,?\s*(?:spp?|spec|species|cf|aff|agg|aggr|s\. ?(?:l|lat|str)|sensu (?:lato|stricto)|auct|hort|hybrid[es]?|hybriden|cvs|cultivars|varieties|nom\. ?\p{L}+|\(?pro (?:sp|hybr|nm)\.\)?|in Sorten|i\. ?S|ssp(?!\.?\s*\p{L}))(?:\.|(?![\p{L}-]))\s*/iu;
/** "Mentha aquatica x M. spicata". */
const HYBRID_SIGN = /^[xX](?:\s+|$)(?:\p{Lu}(?:\p{Ll}+\s+|\.\s*)(?=\p{Ll}))?/u;

function isKnownCultivar({ latin, rest }: Taxon, { known }: NameContext): boolean {
  const genus = raiseFirst(genusOf(latin));
  return known.latin.cultivarsCalled(rest).some(({ uniqueName }) => genusOf(uniqueName) === genus);
}

/** A typo may spoil an epithet's ending. It is taken all the same, so that its twin can be asked about. */
function isLowerEpithet(word: string, taxon: Taxon, context: NameContext): boolean {
  const { latin } = context.known;
  if (isEpithet(word, context)) return latin.isEpithet(word) || !isKnownCultivar(taxon, context);
  const key = nameKey(`${taxon.latin} ${word}`);
  return (
    epithetWord(word) !== null && latin.taxaOf(taxon.genus).some((other) => isOneTypo(key, nameKey(other)))
  );
}

/** "Acer Palmatum" is a species, and "Rosa Bonica" a cultivar. */
function isRaisedEpithet(taxon: Taxon, label: Label, context: NameContext): boolean {
  const { known, style } = context;
  const { latin, rest } = taxon;
  const [, word = "", dot] = WORD.exec(rest) ?? [];
  if (dot !== "" || epithetWord(word) === null) return false;
  if (known.latin.has(`${latin} ${word}`)) return true;
  // "Populus nigra Italica" is a cultivar.
  if (label.hasTradeMark || latin.replace(/ x$/, "").includes(" ")) return false;
  if (isKnownCultivar(taxon, context)) return false;
  // Where the genus is not written as one, case tells nothing.
  if (style.raisesEpithets || !/^\p{Lu}\p{Ll}/u.test(latin))
    return isEpithet(word, context) && (word === rest || isPlainlyLatin(word));
  const isSpeciesEnding =
    /(?:ensis|ense|oides|ii|ae|a[lr]is|errima|issima|escens|[io]fer(?:a|um)|foli(?:a|um|us)|flor(?:a|um|us))$/i.test(
      word,
    );
  const isHybrid = latin.endsWith(" x") && (isPlainlyLatin(word) || word.endsWith("i"));
  return (
    isSpeciesEnding || isHybrid || (known.latin.isEpithet(word) && isPlainlyLatin(word) && word === rest)
  );
}

/** The authors at the start of `rest`. A bare surname is one only where the column cites authors and the name has none yet. */
function authorsAt(taxon: Taxon, label: Label, context: NameContext): Citation | undefined {
  const { rest, hasAuthor } = taxon;
  if (isKnownCultivar(taxon, context)) return undefined;
  const strict = citationAt(rest);
  const loose = context.style.citesAuthors && !label.hasTradeMark ? looseCitationAt(rest) : undefined;
  if (
    loose &&
    (loose.isSure || context.style.isScientific) &&
    taxon.hasEpithet &&
    loose.length > (strict?.isSure ? strict.length : 0)
  )
    return loose;
  if (strict?.isSure) return strict;
  return hasAuthor || !taxon.hasEpithet ? undefined : loose;
}

/** Takes words off the label's head for as long as each is Latin, a rank or an author. */
export function readTaxon(label: Label, context: NameContext): Taxon {
  const [group = ""] = CULTIVAR_GROUP.exec(label.head) ?? [];
  const head = label.head
    .replace(group, "")
    .replace(/[×✕]/g, " x ")
    .replace(/\b(subsp|ssp|convar|var|f)\.(?=\p{Ll})/gu, "$1. ")
    .replace(/[\s_]+/g, " ")
    .replace(HALF_EPITHET, "$1-")
    .trim();
  // Without lower-case letters, case tells nothing.
  const cased = /\p{Ll}/u.test(head) ? head : head.toLowerCase();
  const [start = "", genus = "", otherGenus] = GENUS.exec(cased) ?? [];
  const taxon: Taxon = {
    genus,
    latin: genus,
    hasEpithet: false,
    rest: cased.slice(start.length),
    otherGenus,
  };
  const take = (length: number, latin = ""): boolean => {
    taxon.latin = `${taxon.latin} ${latin}`.trim();
    taxon.rest = taxon.rest.slice(length).trimStart();
    return length > 0;
  };

  function takeEpithet(): boolean {
    const [whole = "", word = "", dot] = WORD.exec(taxon.rest) ?? [];
    const [next = "", ranked = ""] = rankDepth(word) ? (WORD.exec(taxon.rest.slice(whole.length)) ?? []) : [];
    const isRanked = epithetWord(ranked) !== null && (dot === "." || isEpithet(ranked, context));
    if (isRanked) return take(whole.length + next.length, `${word}. ${ranked.toLowerCase()}`);
    const isLower = word === word.toLowerCase();
    // Only a species' epithet is ever a word of another tongue.
    const style = { ...context.style, isScientific: context.style.isScientific && !taxon.hasEpithet };
    const isTaken = isLower
      ? isLowerEpithet(word, taxon, { ...context, style })
      : isRaisedEpithet(taxon, label, context);
    if (!isTaken) return false;
    const isProven =
      isLower ||
      word === word.toUpperCase() ||
      style.raisesEpithets ||
      context.known.latin.has(`${taxon.latin} ${word}`);
    if (!isProven) taxon.raisedEpithet = word;
    taxon.hasEpithet = true;
    return take(whole.length, word.toLowerCase());
  }

  function takeWord(): boolean {
    const [sign] = HYBRID_SIGN.exec(taxon.rest) ?? [];
    if (sign) return take(sign.length, sign);
    if (take(QUALIFIER.exec(taxon.rest)?.[0].length ?? 0)) return true;
    // A dangling "emend" or "var." announces something that never comes.
    if (/^[a-z]{2,}\.?$/.test(taxon.rest) && epithetWord(taxon.rest.replace(".", "")) === null)
      return take(taxon.rest.length);
    if (takeEpithet()) {
      taxon.hasAuthor = false;
      return true;
    }
    const authors = authorsAt(taxon, label, context);
    if (!authors) return false;
    if (!authors.isSure) taxon.guessedAuthor = taxon.rest.slice(0, authors.length);
    taxon.hasAuthor = true;
    return take(authors.length);
  }

  for (let isOpen = true; isOpen && taxon.rest !== "";) isOpen = takeWord();
  return { ...taxon, latin: taxon.latin + group };
}
