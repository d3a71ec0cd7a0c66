import { SEED_FIELDS, SEED_UNITS } from "@hortulus/shared";
import type { SeedValues } from "@hortulus/shared";
import { seedUnitIn } from "../cells/packets.ts";
import { shareOf } from "../names/style.ts";
import { cellToText } from "../native/cells.ts";
import { rewritten } from "../tables/layout.ts";
import type { PacketColumn } from "../tables/layout.ts";
import { why } from "./messages.ts";
import type { Survey, SurveyedColumn } from "./survey.ts";

function fieldByCells({ header, sample }: SurveyedColumn): keyof SeedValues | undefined {
  if (
    shareOf(sample, (text) => /^[\d~]/.test(text) && seedUnitIn(text)) >= 0.7 &&
    !/1000|tkg|thousand|per\b|pro\b/i.test(header)
  )
    return "amount";
  // Under a header of its own, a year may as well be the last one to sow in.
  return header === "" && shareOf(sample, (text) => /^(?:19|20)\d\d$/.test(text)) >= 0.8
    ? "harvestYear"
    : undefined;
}

/** Judges all the columns that the names have left. What a packet has no field for goes into its notes. */
export function judgePacketColumns(survey: Survey): void {
  for (const field of SEED_FIELDS)
    if (!survey.first(field)) survey.headed(field)[0]?.readAs(field, why.header);
  for (const column of survey.open) {
    const field = fieldByCells(column);
    if (column.sample.length === 0) column.readAs(null, why.empty);
    else if (field && !survey.first(field)) column.readAs(field, why.cells);
    else column.readAs("notes", column.meaning?.role === "notes" ? why.header : why.keptAsNotes);
  }
}

export function packetColumns(survey: Survey): PacketColumn[] {
  const isExported = survey.table.has("additional_name");
  return SEED_FIELDS.flatMap((field) =>
    survey.all(field).map(({ index, header, unit, meaning, cells }) => ({
      // An export's own cells come back as they are.
      ...(isExported ? rewritten(survey.table.at(index, { keepMarks: true }), cellToText) : cells),
      field,
      isExported,
      unit:
        field === "amount" ? (SEED_UNITS.find((known) => known === unit) ?? seedUnitIn(header)) : undefined,
      isLeftOver: field === "notes" && header !== "" && meaning?.role !== "notes",
    })),
  );
}
