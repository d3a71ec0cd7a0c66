import { HAZARDS, isNameList, parsePlantName } from "@hortulus/shared";
import type { ImportProblem, LengthUnit, PlantField, PlantName, PlantValues } from "@hortulus/shared";
import { BadCell, quote } from "../cells/cell.ts";
import { hazardsIn } from "../cells/habit.ts";
import { pacedMap } from "../paced.ts";
import type { PlantRecord } from "../plant-file.ts";
import { worded } from "../wording.ts";
import { bareCultivar } from "./latin-name.ts";
import type { Layout } from "./layout.ts";
import type { Row, Table } from "./table.ts";

type Values = Partial<PlantValues>;
type Report = (
  column: string | null,
  severity: ImportProblem["severity"],
  code: string,
  message: string,
) => void;

// Centimetres. Hops and bananas reach 10 m without wood; only a few conifers and eucalypts pass 100 m.
const TALLEST_HERB = 1500;
const TALLEST_PLANT = 12_000;
const WIDEST_PLANT = 6000;

/** Names, functions and hazards add up. Of any other field, the first value stays. */
function addValues(values: Values, more: Values): void {
  for (const field of Object.keys(more) as PlantField[]) {
    const [earlier, later] = [values[field], more[field]];
    if (later === undefined) continue;
    const addsUp = isNameList(field) || field === "functions" || field === "hazards";
    const joined =
      addsUp && Array.isArray(earlier) && Array.isArray(later)
        ? [...new Set([...earlier, ...later])]
        : earlier;
    Object.assign(values, { [field]: joined ?? later });
  }
}

function infer(values: Values): void {
  if (values.ecosystemNiche?.some((niche) => niche.endsWith("canopy"))) values.isTree ??= true;
  const named = values.warning && !values.hazards ? hazardsIn(values.warning) : [];
  if (named.length > 0) values.hazards = HAZARDS.filter((hazard) => named.includes(hazard));
}

function checkSizes({ values, columns }: PlantRecord, report: Report): void {
  const { height, spread, herbaceousOrWoody, lifeCycle } = values;
  const isHerb = herbaceousOrWoody === "herbaceous" || lifeCycle?.includes("perennial") === false;
  const doubt = (column: string | undefined, size: string): void =>
    report(column ?? null, "warning", "implausible-size", `${size} is not likely. Check its unit.`);
  if (height && height > (isHerb ? TALLEST_HERB : TALLEST_PLANT))
    doubt(columns.height, `${isHerb ? "A herb" : "A plant"} ${height / 100} m high`);
  if (spread && spread > (isHerb ? TALLEST_HERB : WIDEST_PLANT))
    doubt(columns.spread, `${isHerb ? "A herb" : "A plant"} ${spread / 100} m wide`);
}

/** Null if the row has no Latin name; undefined if it has one that is of no use. */
function readName(row: Row, { name }: Layout, report: Report): PlantName | null | undefined {
  const text = name.text(row);
  if (text === "") return null;
  // Two names on two lines are most often two rows that a stray quote ran together.
  const parsed = /[\r\n].*[,;\t]/.test(text) ? undefined : parsePlantName(text);
  if (!parsed?.ok) {
    report(
      name.header,
      "error",
      "bad-name",
      parsed?.error.message ?? `${quote(text)} runs over several lines. Is a quote not closed?`,
    );
    return undefined;
  }
  for (const { code, message } of parsed.warnings)
    report(name.header, "warning", code, `${message} The plant is ${parsed.name.uniqueName}.`);
  return parsed.name;
}

export interface RowsResult {
  records: PlantRecord[];
  problems: ImportProblem[];
}

export async function readRows(
  table: Table,
  layout: Layout,
  fallbackUnit: LengthUnit | undefined,
): Promise<RowsResult> {
  const { sheet } = table;
  const problems: ImportProblem[] = [];
  const headers: PlantRecord["columns"] = { uniqueName: layout.name.header };
  for (const { field, header } of layout.columns) if (field) headers[field] ??= header;
  const columns = layout.columns.toSorted((a, b) => Number(!a.field) - Number(!b.field));

  function readValues(row: Row, name: PlantName | null, report: Report): Values {
    const values: Values = {};
    for (const { header, text: textIn, read, unit = fallbackUnit, countsHalfMonths = false } of columns) {
      const text = textIn(row);
      if (text === "") continue;
      try {
        if (text.includes("\0")) throw new BadCell("The cell holds a NUL character, which cannot be stored.");
        addValues(
          values,
          read(text, {
            name,
            unit,
            countsHalfMonths,
            warn: (code, message) => report(header, "warning", code, worded(message).en),
          }),
        );
      } catch (error) {
        if (!(error instanceof BadCell)) throw error;
        report(header, "error", error.code, error.message);
      }
    }
    return values;
  }

  const reporter =
    (row: Row): Report =>
    (column, severity, code, message) => {
      problems.push({ row: row.number, column, severity, message, code, ...(sheet && { sheet }) });
    };
  for (const row of layout.doubtfulHeadings ?? []) {
    const message = `${quote(layout.name.text(row))} stands alone and was taken for a heading. If it is a plant, fill another cell of its row.`;
    reporter(row)(layout.name.header, "warning", "heading", message);
  }

  const records = await pacedMap(layout.rows, (row): PlantRecord[] => {
    const report = reporter(row);
    if (row.cells.findLastIndex(Boolean) >= table.headers.length) {
      report(
        null,
        "error",
        "extra-cells",
        "The row has more cells than the header, so they may be shifted. Put quotes around a cell that holds the separator.",
      );
      return [];
    }
    const name = readName(row, layout, report);
    if (name === undefined) return [];
    const values = readValues(row, name, report);
    if (name === null && !values.commonNameEn && !values.commonNameDe) {
      report(layout.name.header || null, "error", "no-name", "The row has no name.");
      return [];
    }
    const cultivar = name === null ? bareCultivar(layout.cultivar?.text(row) ?? "") : "";
    const record = { row: row.number, sheet, name, values, columns: headers, ...(cultivar && { cultivar }) };
    if (!layout.isComplete) {
      infer(values);
      checkSizes(record, report);
    }
    return [record];
  });
  return { records: records.flat(), problems };
}
