import { isConcreteRank, MAX_NAME_LENGTH, nameKey, parsePlantName } from "@hortulus/shared";
import { BadCell, quote } from "./cell.ts";
import type { Cell } from "./cell.ts";
import { plainText } from "./markup.ts";
import { isUnknownMark, splitList, wordKey } from "./words.ts";

function isJunk(text: string, { name }: Cell): boolean {
  if (!/\p{L}/u.test(text) || text.length > MAX_NAME_LENGTH) return true;
  if (
    /^(?:true|false|yes|no|wahr|falsch|ja|nein)$|^https?:|^no common name|\bnot found$|^#\w+[!?]$|-$/i.test(
      text,
    )
  )
    return true;
  const parsed =
    name &&
    isConcreteRank(name.rank) &&
    text.toLowerCase().startsWith(name.genus?.toLowerCase() ?? "") &&
    parsePlantName(text.toLowerCase());
  return Boolean(parsed && parsed.ok && nameKey(parsed.name.uniqueName) === nameKey(name.uniqueName));
}

/** What an encyclopaedia adds to tell a plant's page from another of that name. */
const PAGE_KIND =
  /\s*\((?:Pflanze|Pflanzenart|Pflanzengattung|Gattung|Art|Baum|Frucht|Gemüse|Gewürz|Botanik|plant|genus|species|tree|fruit|vegetable|herb|spice)\)/gi;

export function readCommonNames(text: string, cell: Cell): string[] {
  // A comma or slash inside brackets belongs to a remark on one name, and "Sommer-/Winterlinde" is no list.
  const plain = plainText(text).replace(PAGE_KIND, "");
  // Nor is "Beach/Dune Knotweed", whose names share their last word.
  const sharesNoun = /^[^\s/]+\/[^\s/]+ [^/]+$/.test(plain);
  const listed = plain.replace(/\([^()]*\)|(?<!-\s?)\//g, (found) =>
    found === "/" && !sharesNoun ? "," : found.replace(/[,;]/g, " "),
  );
  const cultivar = cell.name?.cultivar;
  const names = (/^https?:/.test(text) ? [text] : splitList(listed))
    .map((item) => item.replace(/\s+/g, " ").normalize("NFC"))
    .filter((item) => !isUnknownMark(item) && !(cultivar && wordKey(item) === wordKey(cultivar)));
  const junk = names.filter((item) => isJunk(item, cell));
  if (junk.length > 0)
    cell.warn("junk-name", {
      en: `${quote(junk.join(", "))} is no common name and was left out.`,
      de: `${quote(junk.join(", "))} ist kein Pflanzenname und wurde weggelassen.`,
    });
  return names.filter((item) => !junk.includes(item));
}

export function readSynonyms(text: string, cell: Cell): string[] {
  const genus = cell.name?.genus ?? "";
  const isConcrete = cell.name === null || isConcreteRank(cell.name.rank);
  // A comma also parts authors and years, so a new name starts only where a genus and an epithet follow.
  const items = text.split(
    /[;|\r\n]|,(?=\s*(?:[×x]\s*)?\p{Lu}(?:\p{Ll}+\s+|\.\s*)(?!ex |et |in |f\.)[\p{Ll}×'‘])/u,
  );
  return items.flatMap((item) => {
    const typed = item
      .trim()
      .replace(/^syn\.?:?\s+/i, "")
      .replace(/^(\p{Lu})\.\s*/u, (all, initial: string) => (genus.startsWith(initial) ? `${genus} ` : all));
    if (typed === "") return [];
    const parsed = parsePlantName(typed);
    const isGuess = parsed.ok && parsed.warnings.some(({ code }) => code === "guessed-cultivar");
    if (parsed.ok && !isGuess && isConcreteRank(parsed.name.rank) === isConcrete)
      return parsed.name.uniqueName;
    cell.warn("bad-synonym", {
      en: `${quote(typed)} is not a whole Latin name and was left out.`,
      de: `${quote(typed)} ist kein vollständiger botanischer Name und wurde weggelassen.`,
    });
    return [];
  });
}

/** The first family that a cell names, as in "Fabaceae or Leguminosae" and "Rosales:Rosaceae". */
export function readFamily(text: string): string {
  for (const [word] of text.matchAll(/\p{L}+/gu)) {
    const parsed = parsePlantName(word);
    if (parsed.ok && parsed.name.rank === "family") return parsed.name.uniqueName;
  }
  throw new BadCell({
    en: `${quote(text)} is no botanical family. Their names end in -aceae.`,
    de: `${quote(text)} ist keine botanische Familie. Deren Namen enden auf -aceae.`,
  });
}
