import { looksLatin } from "../cells/names.ts";
import type { Cells } from "./table.ts";

export interface NameParts {
  /** A column with at least genus and species. */
  whole?: Cells;
  genus?: Cells;
  species?: Cells;
  subspecies?: Cells;
  cultivar?: Cells;
}

const NO_CULTIVAR = /^(?:(?:straight |pure )?species|wild(?: type)?|various|mixed|Wildform|Art|diverse)$/i;

/** A cultivar cell without its quotes. Empty if it says that there is none. */
export function bareCultivar(text: string): string {
  return NO_CULTIVAR.test(text)
    ? ""
    : text.replace(/^cv\.?\s+/, "").replace(/^['"‘“„‚`´]+|['"’”“‘`´]+$/g, "");
}

function addCultivar(latin: string, text: string): string {
  const cultivar = bareCultivar(text);
  if (cultivar === "" || latin.includes(cultivar)) return latin;
  // A column "Variety" holds botanical varieties too.
  const isBotanical =
    /^(?:var|subsp|ssp|f)\./.test(text) || (/^[a-z]+$/.test(text) && looksLatin(`Genus ${text}`));
  return isBotanical ? `${latin} ${text}` : `${latin} '${cultivar}'`;
}

/** Puts a Latin name together from the columns that a table has for it. */
export function joinName({ whole, genus, species, subspecies, cultivar }: NameParts): Cells {
  return {
    header: (whole ?? genus ?? species)?.header ?? "",
    text(row) {
      let latin = whole?.text(row) ?? "";
      if (latin === "") {
        const [genusText = "", epithet = "", below = ""] = [genus, species, subspecies].map((part) =>
          part?.text(row),
        );
        if (genusText === "") return looksLatin(epithet) ? epithet : "";
        const bareEpithet = epithet
          .replace(/^\p{Lu}\.\s*/u, "")
          .replace(/^\p{Lu}\p{Ll}+$/u, (word) => word.toLowerCase());
        const binomial = epithet.startsWith(`${genusText} `) ? epithet : `${genusText} ${bareEpithet}`;
        latin = `${binomial} ${below.toLowerCase()}`.trim();
      }
      return addCultivar(latin, cultivar?.text(row) ?? "");
    },
  };
}
