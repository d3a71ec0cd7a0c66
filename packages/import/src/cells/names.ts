import { isConcreteRank, MAX_NAME_LENGTH, nameKey, parsePlantName } from "@hortulus/shared";
import { BadCell, quote } from "./cell.ts";
import type { Cell } from "./cell.ts";
import { isUnknownMark, splitList } from "./words.ts";

const EPITHET_ENDING =
  /(?:[^e]a|[ace]ea|um|us|is|ae|[^aeh]i|[ae]ns|[ol]or|ides|ale|ense|are|ile|stre|ex|ix|on|ys|ox)$/;

/** Whether a text reads like a genus with an epithet or cultivar, and not like "Little bluestem". */
export function looksLatin(text: string): boolean {
  const parsed = parsePlantName(text);
  if (!parsed.ok || /[äöüß]/i.test(text.split(/\s/, 2).join(""))) return false;
  const [genus = "", epithet] = parsed.name.uniqueName.replace(" x ", " ").replace(/ '.*/, "").split(" ");
  return epithet === undefined
    ? /\bspp?\b|['‘"]/.test(text) && EPITHET_ENDING.test(genus)
    : EPITHET_ENDING.test(epithet);
}

export function looksLikeGenus(text: string): boolean {
  return /^[A-Z][a-z]+$/.test(text) && EPITHET_ENDING.test(text);
}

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

export function readCommonNames(text: string, cell: Cell): string[] {
  // A comma inside brackets belongs to a remark on one name.
  const items = splitList(text.replace(/\([^()]*\)/g, (remark) => remark.replace(/[,;]/g, " ")));
  const names = items
    .map((item) => item.replace(/\s+/g, " ").normalize("NFC"))
    .filter((item) => !isUnknownMark(item));
  const junk = names.filter((item) => isJunk(item, cell));
  if (junk.length > 0)
    cell.warn("junk-name", `${quote(junk.join(", "))} is no common name and was left out.`);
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
    cell.warn("bad-synonym", `${quote(typed)} is not a whole Latin name and was left out.`);
    return [];
  });
}

/** The first family that a cell names, as in "Fabaceae or Leguminosae" and "Rosales:Rosaceae". */
export function readFamily(text: string): string {
  for (const [word] of text.matchAll(/\p{L}+/gu)) {
    const parsed = parsePlantName(word);
    if (parsed.ok && parsed.name.rank === "family") return parsed.name.uniqueName;
  }
  throw new BadCell(`${quote(text)} is no botanical family. Their names end in -aceae.`);
}
