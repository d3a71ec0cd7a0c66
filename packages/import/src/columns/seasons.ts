import type { Cells } from "../tables/table.ts";
import { countsHalfMonths } from "./meaning.ts";
import { why } from "./messages.ts";
import type { Survey, SurveyedColumn } from "./survey.ts";

const isPlantingOut = ({ header }: SurveyedColumn): boolean =>
  /plant|pflanz/i.test(header) && !isSowing(header);
const isSowing = (header: string): boolean => /sow|saat|säen|seed/i.test(header);
const isOutdoors = (header: string): boolean => /out|direct|direkt|freiland|draußen/i.test(header);

const numbersIn = (text: string): number[] => text.match(/\d+/g)?.map(Number) ?? [];

/** Its lists of months in numbers, if none has a month 12. A lone 0 is more likely "none". */
function listsBelowTwelve({ sample, header }: SurveyedColumn): number[][] {
  const lists = sample.filter((text) => /^[\d\s,;|[\]-]+$/.test(text)).map(numbersIn);
  return !countsHalfMonths(header) && lists.flat().every((month) => month < 12)
    ? lists.filter((list) => list.length > 1)
    : [];
}

/** JavaScript counts months from 0. One such column shows it for the whole table. */
function judgeCounting(survey: Survey): void {
  const counted = survey
    .all("sowingOutdoors", "harvestTime")
    .filter((column) => listsBelowTwelve(column).length > 0);
  const isFromZero =
    counted.length > 0 &&
    survey.columns.some((column) => listsBelowTwelve(column).some((list) => list.includes(0)));
  for (const column of counted) {
    const field = column.judgement?.field ?? null;
    // A bar parts the items of a JSON list, which a program wrote.
    if (isFromZero) column.readAs(field, why.countsFromZero, { isDoubtful: true });
    else if (column.sample.some((text) => text.includes("|")))
      column.readAs(field, why.countsFromOne, { isDoubtful: true });
  }
}

/** Settles which columns give the time outdoors, and how months are counted. */
export function judgeSeasons(survey: Survey): void {
  const outdoors = survey.all("sowingOutdoors");
  const plantingOut = outdoors.find(isPlantingOut);
  const isIndoors = (column: SurveyedColumn): boolean =>
    !column.isChosen && isSowing(column.header) && !isOutdoors(column.header);
  const direct = outdoors.find(({ header }) => isSowing(header) && isOutdoors(header));
  for (const column of outdoors.filter(isIndoors)) {
    if (!plantingOut) break;
    const isSometimesAlone =
      !direct && survey.table.rows.some((row) => column.cells.text(row) && !plantingOut.cells.text(row));
    if (isSometimesAlone)
      column.readAs("sowingOutdoors", why.indoorsOrDirect(plantingOut.header), { isFallback: true });
    else column.readAs(null, why.indoors(plantingOut.header));
  }
  judgeCounting(survey);
}

export function withMonthsFromOne({ cells, judgement }: SurveyedColumn): Cells {
  if (judgement?.why !== why.countsFromZero) return cells;
  return { ...cells, text: (row) => cells.text(row).replace(/\d+/g, (month) => String(Number(month) + 1)) };
}
