import { isConcreteRank, parsePlantName } from "@hortulus/shared";
import { isPlainlyLatin } from "../names/latin-look.ts";
import { isBinomial } from "../names/style.ts";
import type { Layout } from "../tables/layout.ts";
import type { Row } from "../tables/table.ts";
import type { Survey } from "./survey.ts";

const CATEGORY =
  /^#|:$|\b(?:total|sum|summe|gesamt|notes?|source|quelle|stand|section|plants|trees|shrubs|herbs|vegetables|fruits?|flowers|perennials|annuals|pflanzen|bäume|sträucher|kräuter|gemüse|obst|stauden)\b/i;

const SENTENCE = /\d|(?:\S+\s+){5}/;

const TOTAL = /^(?:(?:grand |sub)?totals?|sum|(?:gesamt|zwischen)?summe|gesamt|insgesamt):?$/i;

const isLone = ({ cells }: Row): boolean => cells.filter(Boolean).length === 1;
const firstWord = (text: string): string => text.split(" ", 1).join();

/** "Fruit trees" passes as well as "Acacia koa". */
function couldBeName(text: string): boolean {
  const parsed = parsePlantName(text);
  return parsed.ok && parsed.warnings.length === 0 && isConcreteRank(parsed.name.rank);
}

/** A row with a single cell is a heading or a footnote, unless that cell names a plant. */
export function sortOutHeadings(
  { known }: Survey,
  { name, style, trust, commonNames = [], cultivar, packetColumns = [], columns: own, rows }: Layout,
): Pick<Layout, "rows" | "doubtfulHeadings"> {
  const isNative = trust !== undefined;
  const columns = [
    ...own,
    ...commonNames,
    ...packetColumns.filter(({ isLeftOver }) => !isLeftOver),
    cultivar ?? [],
  ].flat();
  const isPlainlyPlant = (text: string): boolean =>
    isBinomial(text, known) ||
    known.latin.isGenus(firstWord(text)) ||
    (/^[A-Z][a-z]+$/.test(text) && isPlainlyLatin(text));
  const isCommonName = (text: string): boolean =>
    areLoneRowsUsual ? !/^#|:$/.test(text) : !(CATEGORY.test(text) || SENTENCE.test(text));
  const filled = rows.filter((row) => !isLone(row));
  const genera = new Set(filled.map((row) => firstWord(name.text(row))));
  const areLoneRowsUsual = filled.length * 2 < rows.length;

  /** A plant with only its common name, or a value that has lost its plant and should be reported. */
  function isDataWithoutLatin(row: Row): boolean {
    const common = [...commonNames, cultivar ?? []]
      .flat()
      .map((cells) => cells.text(row))
      .join("");
    if (common === "")
      return columns.some((cells) => /^\d/.test(cells.text(row)) && !CATEGORY.test(cells.text(row)));
    return isCommonName(common);
  }

  /** A category beside a running number or a price, which no field takes. */
  function isNumberedHeading(row: Row): boolean {
    const latin = name.text(row);
    if (isNative || isLone(row) || columns.some(({ text }) => text(row))) return false;
    return (
      CATEGORY.test(latin) &&
      !/['‘"]/.test(latin) &&
      !isBinomial(latin, known) &&
      known.common.called(latin).length === 0
    );
  }

  function isPlant(row: Row): boolean {
    if (TOTAL.test(row.cells.find(Boolean) ?? "") || isNumberedHeading(row)) return false;
    // A question mark stands for a plant whose name was not known, and should be reported.
    if (!isLone(row) || row.cells.some((cell) => /^\?+$/.test(cell))) return true;
    const latin = name.text(row);
    if (latin === "") return isDataWithoutLatin(row);
    if (style?.kind !== "latin")
      return isBinomial(latin, known) || known.common.called(latin).length > 0 || isCommonName(latin);
    if (genera.has(firstWord(latin)) || isPlainlyPlant(latin)) return true;
    // A file that calls its column unique_name means every cell of it, and hears of those that are no names.
    if (isNative) return couldBeName(latin) || !CATEGORY.test(latin);
    return (
      (style.isScientific && couldBeName(latin) && /\./.test(latin)) ||
      (areLoneRowsUsual && (couldBeName(latin) || !CATEGORY.test(latin))) ||
      !/\p{L}/u.test(latin)
    );
  }

  const { plants = [], headings = [] } = Object.groupBy(rows, (row) =>
    isPlant(row) ? "plants" : "headings",
  );
  const isDoubtful = (row: Row): boolean =>
    name.text(row) !== "" && !CATEGORY.test(name.text(row)) && parsePlantName(name.text(row)).ok;
  return { rows: plants, doubtfulHeadings: headings.filter(isDoubtful) };
}
