import { cellsOf } from "./json-cells.ts";
import type { JsonCell } from "./json-cells.ts";
import {
  isItem,
  isLatinKey,
  isList,
  isNamed,
  isNameKey,
  isScalar,
  isVarietyKey,
  listsVarieties,
} from "./json-keys.ts";
import type { Item } from "./json-keys.ts";

type Entry = [key: string, value: unknown];

const ENVELOPES = new Set(["properties", "attributes", "fields", "node", "_source"]);

/** Puts the key of `{"Tomato": {...}}` into its object: as the name, unless it is an id or there is one. */
export function withKey(key: string, item: Item): Item {
  const isId = /\d|^-/.test(key) && !/\p{L} /u.test(key);
  const hasName = Object.keys(item).some((own) => isNameKey(own) && !isLatinKey(own));
  return isId || hasName ? { "entry key": key, ...item } : { name: key.replaceAll("_", " "), ...item };
}

/** GeoJSON and many APIs keep the plant's values one level down, beside keys of their own. */
function withoutEnvelope(item: Item): Item {
  const [key, inner] =
    Object.entries(item).find(([name, value]) => ENVELOPES.has(name) && isItem(value)) ?? [];
  if (!isItem(inner) || isNamed(item)) return item;
  const outer = Object.entries(item)
    .filter(([name]) => name !== key)
    // An outline can have more points than a cell has room for.
    .map(([name, value]): Entry => [
      `entry ${name}`,
      name === "geometry" && isItem(value) ? value.type : value,
    ]);
  return { ...inner, ...Object.fromEntries(outer) };
}

function varietiesIn([key, value]: Entry): Item[] {
  if (isScalar(value) || !listsVarieties(key)) return [];
  if (isList(value)) return value.map((entry) => (isItem(entry) ? entry : { name: entry }));
  if (!isItem(value) || isNamed(value)) return [];
  const entries = Object.entries(value);
  return entries.every((entry): entry is [string, Item] => isItem(entry[1]))
    ? entries.map(([name, variety]) => withKey(name, variety))
    : [];
}

function varietyRow(variety: Item, parentNames: JsonCell[]): JsonCell[] {
  const cells = cellsOf(variety);
  const isCommonName = ([header, value]: JsonCell): boolean =>
    value.length > 0 && isNameKey(header) && !isLatinKey(header);
  const own =
    cells.find(([header, value]) => value.length > 0 && isVarietyKey(header)) ?? cells.find(isCommonName);
  // With its parent's names alone, it would write its values to the parent.
  if (!own) return cells;
  const others = cells
    .filter((cell) => cell !== own && !(isNameKey(cell[0]) && cell[1].length === 0))
    .map((cell): JsonCell => (isCommonName(cell) ? [`entry ${cell[0]}`, cell[1]] : cell));
  return [...parentNames, ["variety", own[1]], ...others];
}

/** A row for the plant, and one for each of its varieties. Of two cells under one header, the later counts. */
export function rowsOfPlant(item: Item): JsonCell[][] {
  const plant = withoutEnvelope(item);
  const entries = Object.entries(plant);
  const lists = entries.filter((entry) => varietiesIn(entry).some(isNamed));
  if (lists.length === 0) return [cellsOf(plant)];
  const own = cellsOf(Object.fromEntries(entries.filter((entry) => !lists.includes(entry))));
  const named = own.filter(([header]) => isNameKey(header));
  const names = named.length > 0 ? named : own.filter(([, text]) => /^\D+$/.test(String(text))).slice(0, 1);
  const varieties = lists.flatMap(varietiesIn).map((variety) => varietyRow(variety, names));
  return own.length > names.length ? [own, ...varieties] : varieties;
}
