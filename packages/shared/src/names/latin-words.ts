/** Rank words below the species. A greater number is a lower rank. */
const RANK_DEPTHS = new Map(
  [
    ["subsp", "ssp", "subspecies", "nothosubsp", "nssp", "nsubsp"],
    ["convar", "grex"],
    ["var", "v", "variety", "varietas", "nothovar", "nvar"],
    ["subvar"],
    ["f", "fo", "fm", "forma", "form", "subf", "nothof"],
  ].flatMap((words, depth) => words.map((word) => [word, depth + 1] as const)),
);

/** Lower-case words that belong to an author citation or qualify a name. They are never epithets. */
const CITATION_WORDS = new Set(
  `ex et in and al de del della den der des di du da dos la le van von ter ten zu zur fil bis hort auct
   auctt non nec sensu emend nom nud illeg inval ined cons pro parte agg aggr coll lat str lato stricto
   cf aff cv cvs cultivar cultivars sp spp spec species hybrid hybrids hybride hybriden`.split(/\s+/),
);

/** What follows these is another name or a rank that the catalogue does not have. */
const CLOSING_WORDS = new Set(["syn", "or", "oder", "sect", "subg", "subgen", "ser", "subsect", "aka"]);

const LATIN_ENDING = /(?:a|ae|e|i|um|us|is|es|ns|or|on|os|as|ex|ix|ox|ax|er|ys|ops|o)$/;

function bare(word: string): string {
  return word.toLowerCase().replace(/\.$/, "");
}

export function rankDepth(word: string): number | undefined {
  // "F." and "V." are authors' initials.
  return /^\p{Lu}\.?$/u.test(word) ? undefined : RANK_DEPTHS.get(bare(word));
}

export function isClosingWord(word: string): boolean {
  // "Ser." is the author Seringe.
  return word === "=" || (word !== "Ser." && CLOSING_WORDS.has(bare(word)));
}

export function hasLatinEnding(word: string): boolean {
  return LATIN_ENDING.test(word);
}

/** A word in lower-case ASCII, as the botanical code spells it. Null if it cannot be a Latin word. */
export function latinWord(word: string): string | null {
  if (/^[a-zA-Z]{2,}$/.test(word)) return word.toLowerCase();
  const spelt = word
    .toLowerCase()
    .replace(/[äæ]/g, "ae")
    .replace(/[öøœ]/g, "oe")
    .replaceAll("ü", "ue")
    .replaceAll("ß", "ss")
    .normalize("NFKD")
    .replace(/\p{M}/gu, "");
  return /^(?:[a-z]{2,}|[a-z]+(?:-[a-z]+)+)$/.test(spelt) ? spelt : null;
}

/** Like `latinWord`, but null for the words that have another job in a name. */
export function epithetWord(word: string): string | null {
  const spelt = latinWord(word);
  if (spelt === null) return null;
  return CITATION_WORDS.has(spelt) || CLOSING_WORDS.has(spelt) || RANK_DEPTHS.has(spelt) ? null : spelt;
}
