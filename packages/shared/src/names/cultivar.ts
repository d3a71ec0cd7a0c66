import { raiseFirst } from "../text.ts";
import type { NameWarning } from "./plant-name.ts";

export interface CultivarSplit {
  latin: string;
  cultivar: string | null;
  /** What follows the closing quote. */
  after: string;
}

// A quote opens a cultivar at the start of a word, except in the Dutch author "'t Hart", or
// straight after an epithet. The apostrophes of "L'Hér." and "d'Urv." open nothing.
const OPENING_QUOTE = /(?<=^|[\s(,.])'(?!t\s)|(?<=\p{Ll}{3})'(?=\p{Lu})/u;
const CULTIVAR_WORD = /\s(?:cv\.\s*|(?:cv|cultivar)\s+)(?!Group\b)(?=[\p{L}\d])/u;

function tidy(cultivar: string): string | null {
  const text = cultivar.replace(/^['\s]+/, "").trim();
  return /[\p{L}\d]/u.test(text) ? raiseFirst(text).normalize("NFC") : null;
}

/** Takes the cultivar off a name whose quotes are already straight. */
export function splitCultivar(text: string, warnings: NameWarning[] = []): CultivarSplit {
  const opening = text.search(OPENING_QUOTE);
  if (opening === -1) {
    const [latin = "", ...rest] = text.split(CULTIVAR_WORD);
    if (rest.length === 0) return { latin, cultivar: null, after: "" };
    return splitCultivar(`${latin} '${rest.join(" ")}'`, warnings);
  }

  const latin = text.slice(0, opening);
  const quoted = text.slice(opening).replace(/^['\s]+/, "");
  // Ends before a second quoted name, or else at the last quote that is no apostrophe.
  const closed =
    /^(.*?)'(?=[\s,/&]+(?:\p{L}+\s)?')(.*)$/u.exec(quoted) ?? /^(.*)'(?!\p{L})(.*)$/u.exec(quoted);
  if (!closed) {
    warnings.push({ code: "unclosed-quote", message: "The cultivar's closing quote is missing." });
    return { latin, cultivar: tidy(quoted), after: "" };
  }
  const [, inside = "", after = ""] = closed;
  if (/[\p{L}\d]/u.test(after)) {
    warnings.push({ code: "ignored-words", message: `"${after.trim()}" after the cultivar was left out.` });
  }
  return { latin, cultivar: tidy(inside.replace(/'{2,}$/, "'")), after };
}
