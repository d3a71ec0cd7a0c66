import { MAX_COLUMNS, MAX_JSON_DEPTH } from "../limits.ts";
import { toCell } from "../native/cells.ts";
import { UnreadableFileError } from "../plant-file.ts";
import type { Grid } from "./grid.ts";

type Item = Record<string, unknown>;

const isItem = (value: unknown): value is Item =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const isList = (value: unknown): value is unknown[] => Array.isArray(value);

function checkDepth(text: string): void {
  let depth = 0;
  let isInString = false;
  for (const [sign] of text.matchAll(/\\.|["[\]{}]/g)) {
    if (sign === '"') isInString = !isInString;
    else if (!isInString) depth += "[{".includes(sign) ? 1 : -1;
    if (depth > MAX_JSON_DEPTH)
      throw new UnreadableFileError(`Its JSON is nested more than ${MAX_JSON_DEPTH} levels deep.`);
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
      throw new UnreadableFileError(`It is not valid JSON: ${cause instanceof Error ? cause.message : ""}`, {
        cause,
      });
    }
  }
}

/** The list itself, or the one that an API wraps as `{ plants: [...] }`, or a single plant. */
function findItems(value: unknown): unknown[] {
  if (isList(value) || !isItem(value)) return [value].flat();
  const lists = Object.values(value).filter(
    (entry) => isList(entry) && entry.some((item) => isItem(item) && !("key" in item)),
  );
  const [longest] = lists.filter(isList).sort((a, b) => b.length - a.length);
  const [only, other] = Object.values(value);
  return longest ?? (other === undefined && typeof only === "object" ? findItems(only) : [value]);
}

function flatten(item: Item, prefix = ""): [string, unknown][] {
  return Object.entries(item).flatMap(([key, value]): [string, unknown][] => {
    if (isItem(value)) return flatten(value, `${prefix}${key}.`);
    const pairs = isList(value) ? value.filter(isItem).filter((pair) => typeof pair.key === "string") : [];
    return pairs.length > 0
      ? pairs.map((pair) => [`${prefix}${key}.${String(pair.key)}`, pair.value])
      : [[prefix + key, value]];
  });
}

function plainText(value: unknown): string {
  if (value === null || value === undefined) return "";
  return typeof value === "string" ? value : JSON.stringify(value);
}

/** A list of objects as a table, in which the first object is row 1. */
export function readJson(text: string): Grid {
  const items = findItems(parseJson(text));
  if (!items.every(isItem))
    throw new UnreadableFileError("Its JSON is not a list of objects, one for each plant.");
  // Objects that were typed one by one spell a key in several ways. The first spelling names the column.
  const spellings = new Map<string, string>();
  const columnOf = (key: string): string => {
    const plain = key.toLowerCase().replace(/\s+/g, "");
    if (!spellings.has(plain)) spellings.set(plain, key);
    return spellings.get(plain) ?? key;
  };
  const entries = items.map((item) => new Map(flatten(item).map(([key, value]) => [columnOf(key), value])));
  const headers = entries.length > 0 ? [...spellings.values()] : ["unique_name"];
  if (headers.length > MAX_COLUMNS)
    throw new UnreadableFileError(`Its objects have more than ${MAX_COLUMNS} different keys.`);
  const isNative = headers.includes("unique_name") || headers.includes("uniqueName");
  const cell = (value: unknown): string => {
    const plain = isList(value) ? value.map(plainText) : plainText(value);
    return isNative ? toCell(plain) : [plain].flat().join("|");
  };
  return {
    rows: [headers, ...entries.map((entry) => headers.map((header) => cell(entry.get(header))))],
    firstRow: 0,
  };
}
