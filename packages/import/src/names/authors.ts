/** Botanists whose names are not abbreviated, or often lose their full stop. */
const WELL_KNOWN = new Set(
  `L Linnaeus Linné Mill Miller Moench Thunb Thunberg Lam Michx Nutt Pursh Aiton Kunth Willd Borkh Lindl Lindley Hook
   DC Benth Carrière Rehder Siebold Zucc Crantz Plenck Duchesne Marshall Walter Greene Britton Rydb Torr Raf Koehne
   Ehrh Desf Medik Scop Gaertn Roth Link Spach Makino Nakai Franch Maxim Koch Wangenh Batsch Alef Janch Voss Bunge
   Turcz Cav Jacq Sm Huds Pers Salisb Wall Roxb Blume Fernald Sarg Engelm Loudon Boiss Regel Kuntze Gray`.split(
    /\s+/,
  ),
);

const PARTICLES = String.raw`(?:(?:[Dd]e[lnrs]?|[Dd][aiu]|[Vv][ao]n|[Ll][ae]|te[nr]|'t|hort\.)\s+|d')*`;
const SURNAME = String.raw`\p{Lu}[\p{L}'-]*`;
// A lone "L." is Linnaeus, and no initial of the word after it.
const INITIALS = String.raw`(?:(?!(?<![.\p{L}])L\.\s\p{Lu}\p{Ll}+(?![.\p{Ll}]))(?:\p{Lu}|St|Th|Ch)\.[\s-]?)*`;
const PERSON = new RegExp(
  String.raw`^${PARTICLES}${INITIALS}${PARTICLES}${SURNAME}(?:\.(?:[\s-]?\p{Lu}\p{Ll}+\.)*)?(?:\s?f(?:il)?\.(?!\s*(?!ex |et |var|subsp|ssp)\p{Ll}))?(?![\p{L}\d])`,
  "u",
);
const CONNECTOR = /^(?:\s*&\s*|\s+(?:ex|et|in|emend\.)\s+|,\s*(?=[^,]*&))/;
const ENDING = /^(?:\s+et al\.?)?(?:,?\s*\(?(?:1[7-9]|20)\d\d\)?)?/;
/** These start a cultivar's name, with a full stop as an author has. */
const TITLE = /^(?:Mrs?|Ms|Dr|St|Mt|No|Nr|Prof|Mme|Gen|Col|Rev|Capt|Pres)\./;

function lengthOfPeople(text: string): number {
  let end = PERSON.exec(text)?.[0].length ?? 0;
  while (end > 0) {
    const connector = CONNECTOR.exec(text.slice(end))?.[0].length ?? 0;
    const next = connector && (PERSON.exec(text.slice(end + connector))?.[0].length ?? 0);
    if (!next) break;
    end += connector + next;
  }
  return end && end + (ENDING.exec(text.slice(end))?.[0].length ?? 0);
}

function showsAuthor(people: string): boolean {
  if (TITLE.test(people)) return false;
  const isAbbreviated = /\p{L}\.$|\p{Ll}\.|\.\p{Lu}\p{Ll}/u.test(people);
  return (
    isAbbreviated || /\sex\s|,\s*\d{4}/.test(people) || WELL_KNOWN.has(people.split(/[\s.]/).at(-1) ?? "")
  );
}

/** Capitals, initials, particles and the signs between them, in whatever order a flora has them. */
const AUTHOR_RUN =
  /^(?:[(,&)\s]|(?:\p{Lu}[\p{L}'-]*|ex|et|al|in|f|fil|bis|non|emend|hort|auct|de[lnrs]?|d[aiu]|v[ao]n|l[ae]|\d{4})(?:\.|(?![\p{L}'-])))+/u;

/** For a column that cites authors, where every such run is one. Only plain words could be a cultivar too. */
export function looseCitationAt(text: string): Citation | undefined {
  const run = AUTHOR_RUN.exec(text)?.[0].replace(/[\s(,]+$/, "") ?? "";
  const isLoneBracket = /^\([^().]*\)$/.test(run);
  // "T. erecta" is another plant.
  const isNextName = /^(?:,|.*(?<![\p{L}.])(?!L)\p{Lu}\.$)/u.test(run);
  if (!/\p{Lu}/u.test(run) || isLoneBracket || isNextName || TITLE.test(run)) return undefined;
  return {
    length: run.length,
    isSure: /\.|&|\)/.test(run) && !/(?:\p{Ll}|^L)\.\s+\p{Lu}\p{Ll}+$/u.test(run.replace(/St\./g, "")),
  };
}

export interface Citation {
  /** Characters from the start of the text. */
  length: number;
  /** Whether its form proves it. "Topaz" and "Carruth" only could be authors. */
  isSure: boolean;
}

/** The authors that a text starts with: "(L.) Mill.", "Buist ex Graham", "Lam., 1788". */
export function citationAt(text: string): Citation | undefined {
  const [bracket = "", first = ""] = /^\(([^()]*)\)\s*/.exec(text) ?? [];
  if (bracket !== "" && lengthOfPeople(first) < first.trim().length) return undefined;
  const rest = text.slice(bracket.length);
  const people = rest.slice(0, lengthOfPeople(rest));
  if (bracket === "" && people === "") return undefined;
  const isBeforeRank = /^\s+(?:subsp|ssp|convar|var)\b/.test(rest.slice(people.length));
  const isSure = (bracket !== "" && people !== "") || showsAuthor(people || first) || isBeforeRank;
  return { length: bracket.length + people.length, isSure };
}
