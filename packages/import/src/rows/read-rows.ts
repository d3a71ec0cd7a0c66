import type { LengthUnit, PlantName, RowChoice } from "@hortulus/shared";
import { readCommonNames } from "../cells/names.ts";
import type { KnownNames } from "../names/known-names.ts";
import { pacedMap } from "../paced.ts";
import type { PacketRecord, PlantRecord } from "../plant-file.ts";
import type { Column, Layout } from "../tables/layout.ts";
import type { Row, Table } from "../tables/table.ts";
import { decide, withChoice } from "./decide.ts";
import { identifyRows } from "./identify.ts";
import type { Identity } from "./identity.ts";
import { say } from "./messages.ts";
import { asPacket, readPacket } from "./packets.ts";
import { checkSizes, infer, readValues } from "./plant-values.ts";
import type { TableReport } from "./table-report.ts";

export interface RowsContext {
  known: KnownNames;
  report: TableReport;
  /** By row number. */
  choices: ReadonlyMap<number, RowChoice>;
  lengthUnit?: LengthUnit;
}

export interface RowsResult {
  records: PlantRecord[];
  packets: PacketRecord[];
  /** The data rows, with or without a record. */
  count: number;
}

/** What the name's cell said besides the plant, read like any other cell. */
function columnsInName(
  { header, reading: { tradeName, commonName } }: Identity,
  known: KnownNames,
): Column[] {
  const [language = /[äöüß]/.test(commonName ?? "") ? "de" : "en"] = commonName
    ? known.common.languagesOf(commonName)
    : [];
  const field = language === "de" ? "commonNameDe" : "commonNameEn";
  return [
    { header: header ?? "", text: () => tradeName ?? "", read: (text) => ({ alternateName: text }) },
    {
      header: header ?? "",
      text: () => commonName ?? "",
      read: (text, cell) => ({ [field]: readCommonNames(text, cell) }),
    },
  ];
}

function recordReader(
  layout: Layout,
  { known, report, lengthUnit }: RowsContext,
): (identity: Identity, name: PlantName) => PlantRecord {
  const headers: PlantRecord["columns"] = { uniqueName: layout.name.header };
  for (const { field, header } of layout.columns) if (field) headers[field] ??= header;
  const all = layout.columns.toSorted((a, b) => Number(!a.field) - Number(!b.field));
  return (identity, name) => {
    const { row, header, reading, pointers = reading.isByCommonName ? [header] : [] } = identity;
    // "Tomatoes" only points at the plant, and is not to become what it is called.
    const own = pointers.length > 0 ? all.filter((column) => !pointers.includes(column.header)) : all;
    const columns =
      (reading.tradeName ?? reading.commonName) ? [...own, ...columnsInName(identity, known)] : own;
    const values = readValues(row, columns, { name, lengthUnit, report });
    const record = { row: row.number, ...report.inSheet, name, values, columns: headers };
    if (!layout.isComplete) {
      infer(values);
      checkSizes(record, report);
    }
    return record;
  };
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

  const result: RowsResult = { records: [], packets: [], count: rows.length + skippedRows.length };
  const toRecord = recordReader(layout, context);
  const isExport = table.has("additional_name");
  await pacedMap(identities, (identity) => {
    const choice = choices.get(identity.row.number);
    const asRead = packetColumns ? asPacket(identity, known) : identity;
    const chosen = choice && withChoice(packetColumns ? { ...asRead, variety: "" } : asRead, choice);
    const final =
      chosen && packetColumns && chosen.reading.name ? asPacket(chosen, known) : (chosen ?? asRead);
    const name = decide(asRead, final, context);
    if (name === null) return;
    if (!packetColumns) return void result.records.push(toRecord(final, name));
    const packetName = final.packetName ?? (name.cultivar === null ? asRead.packetName : undefined);
    const values = readPacket(identity.row, packetColumns, { packetName, isExport, report });
    const plantId = known.latin.plant(name.uniqueName)?.id;
    if (plantId)
      result.packets.push({
        row: identity.row.number,
        ...report.inSheet,
        plantId,
        uniqueName: name.uniqueName,
        values,
      });
  });
  return result;
}
