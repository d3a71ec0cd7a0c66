import type { Cells, Row } from "../tables/table.ts";
import { why } from "./messages.ts";
import type { Survey } from "./survey.ts";

/** Below this share of its varieties, a missing name is a gap and no habit. */
const HABIT_FROM = 0.25;

/** Orchard and seed lists name a plant once, and leave the cell empty for its further varieties. */
export function carriedDown(name: Cells, survey: Survey): Cells {
  const cultivar = survey.first("cultivar")?.cells;
  const [main, ...others] = [
    ...survey.all("uniqueName", "name", "genus"),
    ...survey.all("commonNameEn", "commonNameDe"),
  ];
  if (!cultivar || !main) return name;
  const above = new Map<Row, string>();
  let last = "";
  let varieties = 0;
  for (const row of survey.table.rows) {
    const isNamed = [main, ...others].some(({ cells }) => cells.text(row));
    if (isNamed) last = name.text(row) || main.cells.text(row);
    if (cultivar.text(row) === "") continue;
    varieties++;
    if (!isNamed && last !== "") above.set(row, last);
  }
  if (above.size < varieties * HABIT_FROM || above.size === 0) return name;
  main.readAs(main.judgement?.field ?? null, why.carriedDown, { isDoubtful: true });
  return { header: name.header || main.cells.header, text: (row) => above.get(row) ?? name.text(row) };
}
