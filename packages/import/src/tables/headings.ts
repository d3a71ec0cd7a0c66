import { isConcreteRank, parsePlantName } from "@hortulus/shared";
import { looksLatin, looksLikeGenus } from "../cells/names.ts";
import type { Layout } from "./layout.ts";
import type { Cells, Row, Table } from "./table.ts";

interface Names {
  name: Cells;
  commonNames: Cells[];
  isNative: boolean;
}

const isLone = ({ cells }: Row): boolean => cells.filter(Boolean).length === 1;
const firstWord = (text: string): string => text.split(" ", 1).join();

/** "Fruit trees" passes as well as "Acacia koa". */
function couldBeName(text: string): boolean {
  const parsed = parsePlantName(text);
  return parsed.ok && parsed.warnings.length === 0 && isConcreteRank(parsed.name.rank);
}

/** A row with a single cell is a heading or a footnote, unless that cell names a plant. */
export function sortOutHeadings(
  table: Table,
  { name, commonNames, isNative }: Names,
): Pick<Layout, "rows" | "doubtfulHeadings"> {
  const filled = table.rows.filter((row) => !isLone(row));
  const genera = new Set(filled.map((row) => firstWord(name.text(row))));
  const areLoneRowsUsual = filled.length * 2 < table.rows.length;
  const hasLatinNames = table.rows.some((row) => name.text(row));

  function isPlant(row: Row): boolean {
    if (!isLone(row)) return true;
    const latin = name.text(row);
    if (latin === "")
      return (!hasLatinNames || areLoneRowsUsual) && commonNames.some((cells) => cells.text(row));
    if (genera.has(firstWord(latin)) || looksLikeGenus(latin) || looksLatin(latin)) return true;
    // What has no letter is no heading either, and is reported as a bad name.
    return ((isNative || areLoneRowsUsual) && couldBeName(latin)) || !/\p{L}/u.test(latin);
  }

  const { plants = [], headings = [] } = Object.groupBy(table.rows, (row) =>
    isPlant(row) ? "plants" : "headings",
  );
  const isDoubtful = (row: Row): boolean =>
    couldBeName(name.text(row)) || (areLoneRowsUsual && name.text(row) !== "");
  return { rows: plants, doubtfulHeadings: headings.filter(isDoubtful) };
}
