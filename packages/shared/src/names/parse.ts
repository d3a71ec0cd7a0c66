import { raiseFirst } from "../text.ts";
import { splitCultivar } from "./cultivar.ts";
import { readEpithets } from "./epithets.ts";
import { familyName } from "./families.ts";
import { epithetWord, hasLatinEnding, latinWord } from "./latin-words.ts";
import { MAX_NAME_LENGTH, MAX_TYPED_NAME_LENGTH } from "./plant-name.ts";
import type { NameError, NameResult, NameWarning, PlantName } from "./plant-name.ts";

// "Italica Group", "(Aggregatum-Grp.)", "Dunedin Hybrids"
export const CULTIVAR_GROUP =
  /\s\(?((?:\p{Lu}[\p{L}-]*\s)*?\p{Lu}[\p{L}-]*?)[\s-]([Gg]roup|Grp\.?|[Gg]r\.|Gp\.?|Gruppe|Hybrids|Hybriden)\)?(?=\s|$)/u;

function failure(code: NameError["code"], message: string): NameResult {
  return { ok: false, error: { code, message } };
}

/** One line, with straight quotes and without trade marks. */
export function tidyName(typed: string): string {
  return typed
    .toWellFormed()
    .replace(/[‘’‚‛“”„‟"`´′″ʼ«»‹›]/g, "'")
    .replace(/[®™\p{Cf}]/gu, "")
    .replace(/[‐‑]/g, "-")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .normalize("NFC")
    .trim();
}

function splitWords(latin: string): string[] {
  // Without lower-case letters, case cannot tell an epithet from an author.
  const cased = /\p{Ll}/u.test(latin) ? latin : latin.toLowerCase();
  return cased
    .replace(/\([^)]*\)?|\[[^\]]*\]?/g, " ")
    .replace(/[×✕]/g, " x ")
    .replace(/\b(subsp|ssp|convar|var)\.(?=\p{L})/gu, "$1. ")
    .split(/[\s,;_*?]+/)
    .filter((word) => word !== "")
    .map((word) => (word === "X" ? "x" : word));
}

/** A cultivar group with a Latin name stands for a variety; any other is kept as a cultivar. */
function takeGroup(latin: string): { latin: string; groupCultivar: string | null } {
  const match = CULTIVAR_GROUP.exec(latin);
  if (!match) return { latin, groupCultivar: null };
  const [whole, group = "", kind = ""] = match;
  const before = latin.slice(0, match.index);
  const after = latin.slice(match.index + whole.length);
  if (group === "Cultivar") return { latin: before + after, groupCultivar: null };
  // A banana's "AAA Group" is no Latin.
  const epithet = /^\p{Lu}{2,4}$/u.test(group) ? null : epithetWord(group);
  const isUnderSpecies = /\s\p{Ll}{2}/u.test(before);
  if (epithet !== null && hasLatinEnding(epithet) && isUnderSpecies && !kind.startsWith("Hybrid")) {
    return { latin: `${before} var. ${epithet}${after}`, groupCultivar: null };
  }
  return { latin: before + after, groupCultivar: `${group} ${kind.startsWith("Hybrid") ? kind : "Group"}` };
}

/** The other parent in a hybrid formula, written out: "spicata" and "M. spicata" are "Mentha spicata". */
function readOtherParent(words: string[], genus: string, warnings: NameWarning[]): string | null {
  const [first = "", ...rest] = words;
  const namesGenus = /^\p{Lu}/u.test(first);
  const otherGenus = namesGenus ? (latinWord(first) ?? genus) : genus;
  const { species, below } = readEpithets(namesGenus ? rest : words, warnings);
  return species === null ? null : [raiseFirst(otherGenus), species, ...below].join(" ");
}

function readTaxon(genus: string, words: string[], warnings: NameWarning[]): PlantName {
  const hasHybridSign = words[0] === "x";
  const parents: string[][] = [[]];
  for (const word of hasHybridSign ? words.slice(1) : words) {
    if (word === "x") parents.push([]);
    else parents.at(-1)?.push(word);
  }
  const [ownWords = [], ...otherWords] = parents;
  const { species, below, unquotedCultivar } = readEpithets(ownWords, warnings);
  const base = { genus, cultivar: unquotedCultivar, isHybrid: hasHybridSign };
  if (species === null) return { ...base, uniqueName: genus, rank: "genus", parentName: null };

  const speciesName = hasHybridSign ? `${genus} x ${species}` : `${genus} ${species}`;
  const ownName = [speciesName, ...below].join(" ");
  const others = otherWords.flatMap((parent) => readOtherParent(parent, genus, warnings) ?? []);
  if (others.length > 0) {
    const uniqueName = [ownName, ...others].join(" x ");
    return { ...base, uniqueName, rank: "species", parentName: genus, isHybrid: true };
  }
  return below.length > 0
    ? { ...base, uniqueName: ownName, rank: "variety", parentName: speciesName }
    : { ...base, uniqueName: ownName, rank: "species", parentName: genus };
}

function withCultivar(parent: PlantName, cultivar: string | null): PlantName {
  if (cultivar === null) return parent;
  const uniqueName = `${parent.uniqueName} '${cultivar}'`;
  return { ...parent, uniqueName, rank: "cultivar", parentName: parent.uniqueName, cultivar };
}

/**
 * Reads a Latin name as people and floras write it, and gives its stored form, rank and parent.
 * A doubtful name comes with warnings, an impossible one gives a coded error. Never throws.
 */
export function parsePlantName(typed: string): NameResult {
  if (typed.length > MAX_TYPED_NAME_LENGTH) {
    return failure("too-long", `A name has at most ${MAX_TYPED_NAME_LENGTH} characters.`);
  }
  const text = tidyName(typed);
  if (text === "") return failure("empty", "The name is empty.");

  const warnings: NameWarning[] = [];
  const { latin: latinWithGroup, cultivar } = splitCultivar(text, warnings);
  const { latin, groupCultivar } = takeGroup(latinWithGroup);
  const words = splitWords(latin);
  const isHybridGenus = words[0] === "x" || words[0] === "+";
  const [first = "", ...rest] = isHybridGenus ? words.slice(1) : words;
  if (/^\p{L}+\.$|^\p{L}$/u.test(first)) {
    return failure("abbreviated-genus", `The genus in "${text}" is abbreviated. Write it out.`);
  }
  const genus = raiseFirst(latinWord(first) ?? "");
  if (genus === "") return failure("no-genus", `"${text}" does not start with a Latin genus.`);

  const taxon = readTaxon(genus, rest, warnings);
  const family = familyName(genus);
  let name = withCultivar(taxon, cultivar ?? groupCultivar ?? taxon.cultivar);
  if (family !== null) {
    if (name.rank !== "genus") {
      return failure("family-with-epithet", `"${genus}" is a family, so "${text}" lacks its genus.`);
    }
    name = { ...name, uniqueName: family, rank: "family", genus: null };
  }
  if (name.uniqueName.length > MAX_NAME_LENGTH) {
    return failure("too-long", `A name has at most ${MAX_NAME_LENGTH} characters without its authors.`);
  }
  return { ok: true, name: { ...name, isHybrid: name.isHybrid || isHybridGenus }, warnings };
}
