import type { Cells } from "../tables/table.ts";
import { why } from "./messages.ts";
import type { Survey, SurveyedColumn } from "./survey.ts";

const isPlantingOut = ({ header }: SurveyedColumn): boolean =>
  /plant|pflanz/i.test(header) && !isSowing(header);
const isSowing = (header: string): boolean => /sow|saat|säen|seed/i.test(header);
const isOutdoors = (header: string): boolean => /out|direct|direkt|freiland|draußen/i.test(header);

const numbersIn = (text: string): number[] => text.match(/\d+/g)?.map(Number) ?? [];

/** As JavaScript counts months. A lone 0 is more likely "none". */
function countsFromZero({ sample, header }: SurveyedColumn): boolean {
  const lists = sample.filter((text) => !/\p{L}|\.\d/u.test(text)).map(numbersIn);
  return (
    !header.includes("_time") &&
    lists.some((list) => list.length > 1 && list.includes(0)) &&
    lists.flat().every((month) => month < 12)
  );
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
  for (const field of ["sowingOutdoors", "harvestTime"] as const)
    for (const column of survey.all(field).filter(countsFromZero))
      column.readAs(field, why.countsFromZero, { isDoubtful: true });
}

export function withMonthsFromOne({ cells, judgement }: SurveyedColumn): Cells {
  if (judgement?.why !== why.countsFromZero) return cells;
  return { ...cells, text: (row) => cells.text(row).replace(/\d+/g, (month) => String(Number(month) + 1)) };
}
