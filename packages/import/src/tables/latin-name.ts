import { isPlainlyLatin } from "../names/latin-look.ts";
import type { Cells } from "./table.ts";

export interface NameParts {
  /** A column with at least genus and species. */
  whole?: Cells;
  genus?: Cells;
  species?: Cells;
  subspecies?: Cells;
}

/** A column of epithets may raise them, or repeat the genus's initial. */
function bareEpithet(text: string): string {
  return text
    .replace(/^\p{Lu}\.\s*(?=\p{Ll})/u, "")
    .replace(/^\p{Lu}[\p{L}-]+$/u, (word) => (isPlainlyLatin(word) ? word.toLowerCase() : word));
}

/** Puts a Latin name together from the columns that a table has for it. */
export function joinName({ whole, genus, species, subspecies }: NameParts): Cells {
  return {
    header: (whole ?? genus ?? species)?.header ?? "",
    text(row) {
      const [latin = "", genusText = "", epithet = "", below = ""] = [whole, genus, species, subspecies].map(
        (part) => part?.text(row),
      );
      const hasGenus = genusText === "" ? epithet.includes(" ") : epithet.startsWith(`${genusText} `);
      const binomial = latin || (hasGenus ? epithet : genusText && `${genusText} ${bareEpithet(epithet)}`);
      const isWhole = binomial === "" || binomial.toLowerCase().includes(below.toLowerCase());
      return (isWhole ? binomial : `${binomial} ${bareEpithet(below)}`).trim();
    },
  };
}
