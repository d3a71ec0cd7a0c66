import { MAX_NAME_LENGTH, MAX_SEED_NOTES_LENGTH } from "@hortulus/shared";
import type { SeedValues } from "@hortulus/shared";
import { ONE_GROUP } from "../cells/numbers.ts";
import { readAmount, readYear, seedUnitIn } from "../cells/packets.ts";
import { findFlag } from "../cells/words.ts";
import type { PacketColumn } from "../tables/layout.ts";
import type { Row } from "../tables/table.ts";
import type { Finding } from "../wording.ts";
import { say } from "./messages.ts";
import type { TableReport } from "./table-report.ts";

const MAX_LENGTHS = {
  additionalName: MAX_NAME_LENGTH,
  origin: MAX_NAME_LENGTH,
  notes: MAX_SEED_NOTES_LENGTH,
};

/** Nothing of a row is lost: what fits no field goes into the notes, with its header. */
export function readPacket(
  row: Row,
  columns: readonly PacketColumn[],
  { packetName, report }: { packetName?: string; report: TableReport },
): Partial<SeedValues> {
  const values: Partial<SeedValues> = {};
  const texts = {
    additionalName: packetName ? [packetName] : [],
    origin: [] as string[],
    notes: [] as string[],
  };
  const unitCell = columns.find(({ field }) => field === "unit")?.text(row) ?? "";
  for (const { field, header, text: textIn, unit, isLeftOver, isExported } of columns) {
    const text = textIn(row).replaceAll("\0", "");
    const place = { row: row.number, column: header };
    const labelled = (words: string): string => (header.startsWith("#") ? words : `${header}: ${words}`);
    const keepAsNote = (words: string, reason?: Finding): void => {
      texts.notes.push(labelled(words));
      if (reason) report.add("warning", place, reason);
    };
    if (text === "") continue;
    if (field === "amount") {
      const typed = `${text} ${unitCell}`.trim();
      const amount = readAmount(typed, unit);
      if (!amount) keepAsNote(typed, say.noAmount(typed));
      else if (!isExported && amount.unit === "grams" && ONE_GROUP.test(text.replace(/\s*\p{L}+$/u, "")))
        report.add("warning", place, say.notThousands(typed));
      Object.assign(values, amount);
    } else if (field === "harvestYear") {
      const year = readYear(text);
      if (year) values.harvestYear = year;
      else keepAsNote(text, say.noYear(text));
    } else if (field === "unit") {
      const own = seedUnitIn(text);
      if (own) values.unit ??= own;
    } else if (field === "isArchived") {
      const isArchived = findFlag(text);
      if (isArchived === undefined) keepAsNote(text);
      else values.isArchived = isArchived;
    } else {
      texts[field].push(isLeftOver ? labelled(text) : text);
    }
  }
  for (const field of ["additionalName", "origin", "notes"] as const) {
    const text = texts[field].join(field === "notes" ? "\n" : ", ");
    const length = MAX_LENGTHS[field];
    if (text.length > length)
      report.add("warning", { row: row.number, column: null }, say.shortened(text, length));
    if (text !== "") values[field] = text.slice(0, length).trim().toWellFormed();
  }
  return values;
}
