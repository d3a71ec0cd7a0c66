import type { PacketRecord, PlantRecord } from "../plant-file.ts";
import type { Layout } from "../tables/layout.ts";
import type { Row, Table } from "../tables/table.ts";
import type { RowsContext } from "./context.ts";
import { identifyRows } from "./identify.ts";
import { say } from "./messages.ts";
import { readPackets } from "./packets.ts";
import { readRecords } from "./records.ts";

export interface RowsResult {
  records: PlantRecord[];
  packets: PacketRecord[];
  /** The data rows, with or without a record. */
  count: number;
}

export async function readRows(table: Table, layout: Layout, context: RowsContext): Promise<RowsResult> {
  const { known, report, choices } = context;
  const { doubtfulHeadings = [], skippedRows = [], packetColumns } = layout;
  for (const { row, finding } of skippedRows)
    report.add("warning", { row: row.number, column: null }, finding);
  const isChosen = (row: Row): boolean => choices.has(row.number);
  for (const row of doubtfulHeadings.filter((heading) => !isChosen(heading)))
    report.add(
      "warning",
      { row: row.number, column: layout.name.header },
      say.heading(layout.name.text(row)),
    );

  const rows = [...layout.rows, ...doubtfulHeadings.filter(isChosen)];
  const isShifted = ({ cells }: Row): boolean => cells.findLastIndex(Boolean) >= table.headers.length;
  for (const { number } of rows.filter(isShifted))
    report.add("error", { row: number, column: null }, say.extraCells);
  const identities = await identifyRows({ ...layout, rows: rows.filter((row) => !isShifted(row)) }, known);

  const hasExactRows = rows.some(({ cells }) => cells.length === table.headers.length);
  const isOverlong = ({ cells }: Row): boolean => hasExactRows && cells.length > table.headers.length;
  return {
    records: packetColumns ? [] : await readRecords(identities, layout, { ...context, isOverlong }),
    packets: packetColumns ? await readPackets(identities, packetColumns, context) : [],
    count: rows.length + skippedRows.length,
  };
}
