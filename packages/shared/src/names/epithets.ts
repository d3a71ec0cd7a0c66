import { epithetWord, hasLatinEnding, isClosingWord, rankDepth } from "./latin-words.ts";
import type { NameWarning } from "./plant-name.ts";

/** What follows the genus in the name of one taxon. */
export interface Epithets {
  species: string | null;
  /** The lowest ranked epithet, or all of them where no rank is given. */
  below: string[];
  /** Capitalised words where the species should be: "Rosa Iceberg". */
  unquotedCultivar: string | null;
}

const isLowerCase = (word: string): boolean => /^\p{Ll}/u.test(word);
const isPlainWord = (word: string): boolean => /^[\p{Lu}\d][\p{L}\d'-]*$/u.test(word);

function readSpecies(word: string, next: string | undefined, warnings: NameWarning[]): string | null {
  const isAbbreviated = word.endsWith(".");
  const epithet = epithetWord(isAbbreviated ? word.slice(0, -1) : word);
  if (epithet === null) return null;
  if (isLowerCase(word)) {
    if (isAbbreviated && !hasLatinEnding(epithet)) {
      warnings.push({ code: "abbreviated-epithet", message: `"${word}" looks abbreviated.` });
    }
    return epithet;
  }
  if (isAbbreviated || next === "&" || next === "ex" || next === "et") return null;
  if (word === word.toUpperCase()) return epithet;
  if (!hasLatinEnding(epithet)) return null;
  warnings.push({ code: "capital-epithet", message: `"${word}" was read as the species "${epithet}".` });
  return epithet;
}

function readBelowSpecies(words: string[]): string[] {
  let below: string[] = [];
  let lowestDepth = 0;
  let pendingDepth: number | undefined;
  let isCollecting = true;
  for (const word of words) {
    const depth = rankDepth(word);
    // After "var." even a capitalised word is an epithet; after "f." it may be the next author.
    const mayBeEpithet = isLowerCase(word) || (pendingDepth !== undefined && pendingDepth < 5);
    const epithet = mayBeEpithet ? epithetWord(word) : null;
    if (epithet !== null && pendingDepth !== undefined) {
      isCollecting = pendingDepth >= lowestDepth;
      if (isCollecting) [below, lowestDepth] = [[epithet], pendingDepth];
    } else if (epithet !== null && isCollecting) {
      below.push(epithet);
    }
    pendingDepth = depth;
  }
  return below;
}

/** Reads the words after a genus. Authors, years and qualifiers are passed over. */
export function readEpithets(allWords: string[], warnings: NameWarning[]): Epithets {
  const closing = allWords.findIndex(isClosingWord);
  const words = closing === -1 ? allWords : allWords.slice(0, closing);
  if (closing !== -1) {
    warnings.push({ code: "ignored-words", message: `"${allWords.slice(closing).join(" ")}" was left out.` });
  }

  const [first, ...rest] = /^(?:cf|aff)\.?$/.test(words[0] ?? "") ? words.slice(1) : words;
  const species = first === undefined ? null : readSpecies(first, rest[0], warnings);
  if (species !== null) return { species, below: readBelowSpecies(rest), unquotedCultivar: null };

  if (first !== undefined && epithetWord(first) !== null && words.every(isPlainWord)) {
    const unquotedCultivar = words.join(" ");
    warnings.push({ code: "guessed-cultivar", message: `"${unquotedCultivar}" was read as a cultivar.` });
    return { species: null, below: [], unquotedCultivar };
  }
  if (rest.some((word) => isLowerCase(word) && epithetWord(word) !== null)) {
    warnings.push({
      code: "ignored-words",
      message: `"${words.join(" ")}" names no species and was left out.`,
    });
  }
  return { species: null, below: [], unquotedCultivar: null };
}
