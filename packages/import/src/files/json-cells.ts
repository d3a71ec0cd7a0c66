import { isItem, isList, isScalar } from "./json-keys.ts";
import type { Item } from "./json-keys.ts";

/** A column's header, and its text or list of texts in one row. */
export type JsonCell = [header: string, value: string | string[]];

const MEASURE_PARTS = {
  low: /^(?:min(?:imum)?(?:_?value)?|from|von|start)$/i,
  high: /^(?:max(?:imum)?(?:_?value)?|to|bis|end|ende)$/i,
  value: /^(?:value|wert|amount)$/i,
  unit: /^(?:units?|einheit)$/i,
};

function plainText(value: unknown): string {
  if (value === null || value === undefined) return "";
  return typeof value === "string" ? value : JSON.stringify(value);
}

/** `{min, max, unit}` or `{value, unit}` as a person would type it, and the keys that this leaves over. */
function readMeasure(item: Item): { text: string; rest: Item } | undefined {
  const rest = new Map(Object.entries(item));
  const take = (part: RegExp): string | undefined => {
    const [key, value] = [...rest].find(([name]) => part.test(name)) ?? [];
    const text = isItem(value) ? wholeMeasure(value) : isScalar(value) ? plainText(value) : undefined;
    if (key === undefined || text === undefined) return undefined;
    rest.delete(key);
    return text;
  };
  const [low, high] = [take(MEASURE_PARTS.low), take(MEASURE_PARTS.high)];
  // Ends such as "03-15" would run into each other.
  if (/.-/.test(low ?? "") || high?.includes("-")) return undefined;
  const range = low && high && low !== high ? `${low}-${high}` : low || (high && `≤ ${high}`);
  const amount = range || (take(MEASURE_PARTS.value) ?? range ?? low);
  if (amount === undefined) return undefined;
  const unit = take(MEASURE_PARTS.unit);
  return { text: amount && unit ? `${amount} ${unit}` : amount, rest: Object.fromEntries(rest) };
}

/** Undefined unless the object is a measure and nothing else. */
export function wholeMeasure(item: Item): string | undefined {
  const measure = readMeasure(item);
  return measure && Object.keys(measure.rest).length === 0 ? measure.text : undefined;
}

/** Fields as a list: `[{key: "Height", value: 5}]`. */
export const isPair = (value: unknown): value is Item & { key: string } =>
  isItem(value) && typeof value.key === "string" && ("value" in value || Object.keys(value).length === 1);

function cellsAt(header: string, value: unknown): JsonCell[] {
  if (isItem(value)) {
    const measure = readMeasure(value);
    const parts = cellsOf(measure?.rest ?? value, `${header}.`);
    return measure ? [[header, measure.text], ...parts] : parts;
  }
  if (!isList(value)) return [[header, plainText(value)]];
  if (value.length > 0 && value.every(isPair))
    return value.flatMap(({ key, ...pair }) =>
      cellsAt(`${header}.${key}`, Object.keys(pair).length > 1 ? pair : pair.value),
    );
  return [[header, value.map((item) => (isItem(item) ? wholeMeasure(item) : undefined) ?? plainText(item))]];
}

/** Inner objects give headers such as "soil.ph". A list of objects stays JSON, in one cell. */
export function cellsOf(item: Item, prefix = ""): JsonCell[] {
  return Object.entries(item).flatMap(([key, value]) => cellsAt(prefix + key, value));
}
