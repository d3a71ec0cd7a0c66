import type { Layout } from "../tables/layout.ts";
import type { Row } from "../tables/table.ts";
import { meaningOf, unitInHeader } from "./meaning.ts";
import { otherHeader } from "./messages.ts";
import type { Survey } from "./survey.ts";

/**
 * A section may repeat the header in other words, and is then read on. If it changes what a column means, as
 * "Height (m)" does below "Height (cm)", its rows are left out.
 */
export function splitAtLaterHeaders({
  table,
  columns,
  target,
}: Survey): Pick<Layout, "rows" | "skippedRows"> {
  const { headers } = table;
  const isHeader = ({ cells }: Row): boolean =>
    headers.some((header, index) => header !== "" && header === cells[index]) &&
    cells.filter((cell) => meaningOf(cell, target) && !/\d/.test(cell)).length * 2 >
      cells.filter(Boolean).length &&
    cells.filter(Boolean).length > 1;
  const sense = (header = ""): string => `${meaningOf(header, target)?.role} ${unitInHeader(header)}`;
  const values = columns.filter(
    ({ judgement }) => judgement?.field && !["name", "uniqueName"].includes(judgement.field),
  );

  const rows: Row[] = [];
  const skippedRows: Layout["skippedRows"] = [];
  let other: Row | undefined;
  for (const row of table.rows) {
    if (isHeader(row))
      other = values.some(({ header, index }) => sense(header) !== sense(row.cells[index])) ? row : undefined;
    else if (other) skippedRows.push({ row, finding: otherHeader(other.number) });
    else rows.push(row);
  }
  return { rows, skippedRows };
}
