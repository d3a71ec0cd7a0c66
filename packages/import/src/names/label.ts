import { splitCultivar, tidyName } from "@hortulus/shared";

/** A name as a nursery's label has it, taken apart by its punctuation. */
export interface Label {
  /** All before the cultivar. */
  head: string;
  /** The one in quotes. */
  cultivar: string | null;
  /** What follows the cultivar. */
  tail: string;
  /** A second name for the cultivar. */
  alias?: string;
  /** Sizes, pots and rootstocks. */
  stock: string[];
  /** "syn. ...", which names the same plant again. */
  synonym?: string;
  hasTradeMark: boolean;
}

const SIZE = String.raw`\d+(?:[.,]\d+)?(?:\s?[-–/]\s?\d+)?\s?(?:cm|mm|m|ft|in(?:ch)?|l|lt?r?|lit(?:er|re)s?|gal(?:lon)?s?|qt|g|kg|xv|seeds|korn)\.?(?:[ -](?:pot|topf|container))?|\d+\s?[-–/]\s?\d+|\d+['"](?: pot)?`;
const POT = String.raw`#\d+|(?:C|Co|P|Tb)\.? ?\d+(?:[.,]\d)?|mD?b|StU|Sol\.?(?= \d)|bare[ -]?root(?:ed)?|potted|in pot|im Topf|container|wurzelnackt|(?:Hoch|Halb|Viertel)stamm|half[ -]standard`;
const ROOTSTOCK = String.raw`(?:grafted |veredelt )?(?:on|auf) (?:\S+ ){0,2}?(?:\S*\d\S*|rootstock|Unterlage|Sämling|seedling|quince(?: [AC])?|Quitte(?: [AC])?|Colt|Pixy|St\.? Julien(?: A)?)(?: \d+| rootstock)?|(?:rootstock|Unterlage):? [^,;()]+|MM?\.? ?\d{1,3}(?: rootstock)?|Gisela ?\d|(?:Quince|Quitte) [AC]`;
const STOCK = new RegExp(String.raw`(?<=[\s(,/])(?:${ROOTSTOCK}|${SIZE}|${POT})(?=$|[\s),;])`, "giu");
const SYNONYM =
  /[\s,;]*[([]\s*(?:syn\b|formerly|früher|aka\b|=(?!\s*'))[^)\]]*[)\]]?|[\s,;]+(?:syn\b|formerly|früher|aka\b).*$/i;

/** "'Knock Out' ('Radrazz')" and "'Gertrude Jekyll' = 'Ausbord'". */
const TWO_NAMES = /^(.*?)'([^=(]+)'\s*(=|\()\s*'(.+)'\)?(.*)$/;

const trimmed = (text: string): string =>
  text
    .replace(/\([\s,;/]*\)/g, " ")
    .replace(/\s+/g, " ")
    .replace(/^[\s),;:=/–—-]+|[\s(,;:=/–—-]+$/g, "");

/** Without a running number and footnote marks. */
export const withoutMarks = (text: string): string => text.replace(/^\d+[.)]\s+|[*†‡¹²³]/g, "").trim();

export function readLabel(typed: string): Label {
  const hasTradeMark = /[®™]|\((?:R|TM)\)/.test(typed);
  // Plant breeders' rights say nothing of the plant.
  const text = tidyName(
    withoutMarks(typed).replace(/\((?:R|TM|S|PBR)\)|\bPBR\b|\bPP ?#?\d[\d,]+|\bPPAF\b/g, " "),
  );
  const [synonym] = SYNONYM.exec(text) ?? [];
  const named = synonym ? text.replace(synonym, " ") : text;

  const [, before, first = "", sign, second = "", after = ""] = TWO_NAMES.exec(named) ?? [];
  const [cultivar, alias] = sign === "=" ? [second, first] : [first, second];
  const split = splitCultivar(before === undefined ? named : `${before}'${cultivar}'${after}`);
  const stock: string[] = [];
  const withoutStock = (part: string): string =>
    trimmed(part.replace(STOCK, (found) => (stock.push(found), " ")));
  return {
    head: withoutStock(split.latin),
    cultivar: split.cultivar,
    tail: withoutStock(` ${split.after}`),
    ...(alias && { alias }),
    stock,
    ...(synonym && { synonym: trimmed(synonym) }),
    hasTradeMark,
  };
}
