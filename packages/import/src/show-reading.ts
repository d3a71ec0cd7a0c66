import type { ColumnReading, RowReading } from "@hortulus/shared";
import type { RowsResult } from "./rows/read-rows.ts";
import type { TableReport } from "./rows/table-report.ts";
import type { JudgedLayout } from "./tables/layout.ts";
import type { Table } from "./tables/table.ts";

const PREVIEW_ROWS = 8;
/** Characters. */
const PREVIEW_CELL = 120;

/** The columns that have a header or any cell. A sheet often claims more. */
function shownColumns({ headers, rows }: Table): number[] {
  return [...headers.keys()].filter(
    (index) => headers[index] !== "" || rows.some(({ cells }) => cells[index]),
  );
}

/** Reports what is doubtful about whole columns, and the cells of used columns that hold an error. */
export function reportColumns(table: Table, { judgements, rows }: JudgedLayout, report: TableReport): void {
  for (const [index, { why, isDoubtful }] of judgements.entries())
    if (isDoubtful)
      report.add(
        "warning",
        { row: null, column: table.at(index).header },
        { code: "doubtful-column", wording: why },
      );
  const firstRow = table.rows[0]?.number ?? rows[0]?.number ?? 0;
  for (const fault of table.faults)
    if (fault.row >= firstRow && judgements[fault.column]?.field)
      report.add("error", { row: fault.row, column: table.at(fault.column).header }, fault);
}

export function showReading(
  table: Table,
  { judgements, rows }: JudgedLayout,
  { records, packets, report }: RowsResult & { report: TableReport },
): { columns: ColumnReading[]; preview: RowReading[]; ignoredColumns: string[] } {
  const shown = shownColumns(table).flatMap((index) => {
    const judgement = judgements[index];
    return judgement ? { index, header: table.headers[index] ?? "", ...judgement } : [];
  });
  const firstRows = [
    ...records.slice(0, PREVIEW_ROWS).map((record) => ({ ...record, uniqueName: record.name.uniqueName })),
    ...packets.slice(0, PREVIEW_ROWS),
  ];
  return {
    columns: shown.map(({ index, header, field, why, unit }) => ({
      header,
      key: table.keyOf(index),
      field,
      why: why[report.language],
      ...(unit && { unit }),
      ...report.inSheet,
    })),
    preview: rows.slice(0, PREVIEW_ROWS).map(({ number, cells }) => {
      const { uniqueName = null, values = {} } = firstRows.find(({ row }) => row === number) ?? {};
      const starts = shown.map(({ index }) => (cells[index] ?? "").slice(0, PREVIEW_CELL).toWellFormed());
      return { row: number, cells: starts, uniqueName, values, ...report.inSheet };
    }),
    ignoredColumns: shown
      .filter(({ field, isUsed }) => field === null && !isUsed)
      .map(({ index, header }) => header || `(column ${index + 1}, no header)`),
  };
}
