import { MAX_CELLS, MAX_COLUMNS, MAX_JSON_DEPTH } from "../limits.ts";
import { toCell } from "../native/cells.ts";
import { UnreadableFileError } from "../plant-file.ts";
import type { Finding } from "../wording.ts";
import type { Grid } from "./grid.ts";
import { cellsOf } from "./json-cells.ts";
import type { JsonCell } from "./json-cells.ts";
import { isItem, isList, isNameKey, isScalar } from "./json-keys.ts";
import { findPlants } from "./json-walk.ts";
import type { Found } from "./json-walk.ts";
import { invalidJson, listLeftOut, manyCells, REFUSALS } from "./messages.ts";

function checkDepth(text: string): void {
  let depth = 0;
  let isInString = false;
  for (const [sign] of text.matchAll(/\\.|["[\]{}]/g)) {
    if (sign === '"') isInString = !isInString;
    else if (!isInString) depth += "[{".includes(sign) ? 1 : -1;
    if (depth > MAX_JSON_DEPTH) throw new UnreadableFileError(REFUSALS.deepJson);
  }
}

function parseJson(text: string): unknown {
  checkDepth(text);
  try {
    return JSON.parse(text);
  } catch (cause) {
    try {
      return text
        .trim()
        .split(/[\r\n]+/)
        .map((line): unknown => JSON.parse(line));
    } catch {
      throw new UnreadableFileError(invalidJson(cause instanceof Error ? cause.message : ""), {
        cause,
      });
    }
  }
}

/** A data frame is saved as `{columns, data}`, or column by column. Anything else is given back as it is. */
function byRows(json: unknown): unknown {
  if (!isItem(json)) return json;
  const { columns, data = json.rows } = json;
  if (
    isList(columns) &&
    columns.every((name) => typeof name === "string") &&
    isList(data) &&
    data.every(isList)
  )
    return data.map((row) => Object.fromEntries(row.map((cell, index) => [columns[index] ?? index, cell])));
  const [first, ...others] = Object.values(json).map((column) =>
    column instanceof Object ? Object.keys(column) : [],
  );
  const [, names] = Object.entries(json).find(([key]) => isNameKey(key)) ?? [];
  const isFrame =
    first?.[0] === "0" &&
    others.length > 0 &&
    others.every((keys) => keys.join() === first.join()) &&
    names instanceof Object &&
    Object.values(names).every(isScalar);
  if (!isFrame) return json;
  const cellAt = (column: unknown, index: string): unknown => Reflect.get(Object(column), index);
  return first.map((index) =>
    Object.fromEntries(Object.entries(json).map(([key, column]) => [key, cellAt(column, index)])),
  );
}

const joined = (value: JsonCell[1]): string => (typeof value === "string" ? value : value.join("|"));

/** The first plant is row 1. Its own columns come before those of its groups. */
function gridOf(rows: Found["rows"]): Grid {
  // Objects that were typed one by one spell a key in several ways. The first spelling names the column.
  const headers: string[] = [];
  const [byKey, bySpelling] = [new Map<string, number>(), new Map<string, number>()];
  const addColumn = ([header]: JsonCell): void => {
    if (bySpelling.has(header)) return;
    const key = header.toLowerCase().replace(/\s+/g, "");
    if (!byKey.has(key)) byKey.set(key, headers.push(header) - 1);
    bySpelling.set(header, byKey.get(key) ?? 0);
  };
  for (const { own } of rows) own.forEach(addColumn);
  for (const groups of new Set(rows.map((row) => row.groups))) groups.forEach(addColumn);
  if (headers.length > MAX_COLUMNS) throw new UnreadableFileError(REFUSALS.manyKeys);
  if (headers.length * rows.length > MAX_CELLS) throw new UnreadableFileError(manyCells(MAX_CELLS));

  const textOf = headers.includes("unique_name") || headers.includes("uniqueName") ? toCell : joined;
  const cells = rows.map(({ own, groups }) => {
    const row = headers.map(() => "");
    for (const [header, value] of [...groups, ...own]) row[bySpelling.get(header) ?? 0] = textOf(value);
    return row;
  });
  return { rows: [rows.length > 0 ? headers : ["unique_name"], ...cells], firstRow: 0 };
}

/** Rows as they are, of which the first may be a header. */
function plainGrid(rows: unknown[][]): Grid {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  if (width * rows.length > MAX_CELLS) throw new UnreadableFileError(manyCells(MAX_CELLS));
  const textOf = (cell: unknown): string =>
    cellsOf({ cell })
      .map(([, value]) => joined(value))
      .join("|");
  return { rows: rows.map((row) => Array.from({ length: width }, (_, at) => textOf(row[at]))), firstRow: 1 };
}

/** The plants of a JSON file as a table, however they are nested. */
export function readJson(text: string): { grids: Grid[]; notes: Finding[] } {
  const json = byRows(parseJson(text));
  if (isList(json) && json.length > 0 && json.every(isScalar))
    return { grids: [plainGrid(json.map((name) => [name]))], notes: [] };
  const { rows, tables, leftOut } = findPlants(json);
  if (rows.length + tables.length === 0 && leftOut.size > 0)
    throw new UnreadableFileError(REFUSALS.noJsonList);
  const grids = rows.length > 0 || tables.length === 0 ? [gridOf(rows)] : [];
  const isAlone = grids.length + tables.length === 1;
  return {
    grids: [
      ...grids,
      ...tables.map((table) => ({ ...plainGrid(table.rows), ...(!isAlone && { sheet: table.path }) })),
    ],
    notes: Array.from(leftOut, listLeftOut),
  };
}
