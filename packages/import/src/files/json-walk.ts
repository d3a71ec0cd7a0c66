import { cellsOf } from "./json-cells.ts";
import type { JsonCell } from "./json-cells.ts";
import {
  hasSpeciesName,
  isItem,
  isList,
  isNamed,
  isScalar,
  listsAllPlants,
  listsAsides,
  listsPlants,
} from "./json-keys.ts";
import type { Item } from "./json-keys.ts";
import { rowsOfPlant, withKey } from "./json-plant.ts";
import { contains, isGroup, isKeyedPlant, isLonePlant, isMainList } from "./json-shape.ts";

export interface Found {
  /** Each plant's cells, and those of the groups around it. */
  rows: { own: JsonCell[]; groups: JsonCell[] }[];
  /** Lists of lists, by their path. */
  tables: { path: string; rows: unknown[][] }[];
  /** The paths of lists that gave no rows. */
  leftOut: Set<string>;
}

interface Place {
  path: string[];
  groups: JsonCell[];
}

type Entry = [key: string, value: unknown];

const isBlank = (value: unknown): boolean =>
  value === null || (value instanceof Object && Object.keys(value).length === 0);

/** Whether it is fit to be repeated in each of a group's rows. */
const isSmall = ([, value]: Entry): boolean =>
  !(value instanceof Object) || Object.values(value).every(isScalar);

/** A header that no plant's field has, and no group further out. */
function addGroupCells({ groups }: Place, cells: JsonCell[]): JsonCell[] {
  const headers = new Set(groups.map(([header]) => header));
  const free = (header: string): string => (headers.has(header) ? free(`sub${header}`) : header);
  return [...groups, ...cells.map(([key, value]): JsonCell => [free(`group ${key}`), value])];
}

/** Of an object's lists and objects, those that hold its plants. */
function plantHolders(entries: Entry[]): Entry[] {
  const inner = entries.filter(([, value]) => !isScalar(value));
  // Among plants by name, "Good King Henry" is no aside: it has the keys of the others.
  const [, model] = inner.find(([key, value]) => isItem(value) && !listsAsides(key)) ?? [];
  const isLikeModel = (value: unknown): boolean =>
    isItem(value) && isItem(model) && Object.keys(value).some((key) => isScalar(value[key]) && key in model);
  const candidates = inner.filter(([key, value]) => !listsAsides(key) || isLikeModel(value));
  const isSure = ([key, value]: Entry): boolean =>
    isMainList(key) || listsPlants(key) || contains(value, hasSpeciesName);
  const filled = candidates.filter(([, value]) => !isBlank(value));
  const hasMainList = filled.some(
    ([key, value]) => listsAllPlants(key) || (isMainList(key) && contains(value, isNamed)),
  );
  if (hasMainList) return candidates.filter(isSure);
  if (filled.length === 0) return candidates.length > 0 || inner.length > 1 ? candidates : inner;
  const hasNamedList = filled.some(([, value]) => isList(value) && contains(value, isNamed));
  return hasNamedList
    ? candidates.filter((entry) => isSure(entry) || contains(entry[1], isNamed))
    : candidates;
}

class Walk {
  readonly found: Found = { rows: [], tables: [], leftOut: new Set() };

  addPlant(item: Item, { groups }: Place): void {
    for (const own of rowsOfPlant(item)) this.found.rows.push({ own, groups });
  }

  readList(list: unknown[], place: Place): void {
    if (list.length > 0 && list.every(isList) && !list.some((row) => row.some(isItem))) {
      this.found.tables.push({ path: place.path.join("."), rows: list });
      return;
    }
    const soleKeys = list.map((item) =>
      isItem(item) && Object.keys(item).length === 1 ? Object.keys(item)[0] : "",
    );
    // `[{"Tomato": {...}}, {"Basil": {...}}]`
    const isKeyed = list.length > 1 && new Set(["", ...soleKeys]).size > list.length;
    for (const item of list) {
      if (isList(item)) this.readList(item, place);
      else if (!isItem(item)) this.addPlant({ name: item }, place);
      else if (isGroup(item) || (isKeyed && !isNamed(item) && !Object.values(item).some(isScalar)))
        this.readGroup(item, place);
      else this.addPlant(item, place);
    }
  }

  readGroup(group: Item, place: Place): void {
    const entries = Object.entries(group);
    if (entries.length > 0 && entries.every(([, value]) => isScalar(value))) {
      // `{"Tomato": "Solanum lycopersicum"}`
      this.found.tables.push({ path: place.path.join("."), rows: entries });
      return;
    }
    const holders = plantHolders(entries);
    const held = new Set(holders);
    const others = entries.filter((entry) => !held.has(entry));
    const groups = addGroupCells(place, cellsOf(Object.fromEntries(others.filter(isSmall))));
    const before = this.found.rows.length;
    const [first, second] = holders.map(([, value]) => value).filter(isItem);
    for (const [key, value] of holders) {
      const here = { path: [...place.path, key], groups };
      this.readMember([key, value], here, value === first ? second : first);
    }
    const hasRows = this.found.rows.length > before;
    for (const [key, value] of others) {
      const isShown = isScalar(value) || isBlank(value) || (hasRows && isSmall([key, value]));
      if (!isShown) this.found.leftOut.add([...place.path, key].join("."));
    }
  }

  readMember([key, value]: Entry, place: Place, sibling: Item | undefined): void {
    const isMain = isMainList(key);
    if (isItem(value) && (!isMain || isNamed(value)) && isKeyedPlant(value, sibling)) {
      this.addPlant(isMain ? value : withKey(key, value), place);
      return;
    }
    const inner = isMain ? place : { ...place, groups: addGroupCells(place, [["key", key]]) };
    if (isList(value)) this.readList(value, inner);
    else if (isItem(value)) this.readGroup(value, inner);
  }
}

export function findPlants(json: unknown): Found {
  const walk = new Walk();
  const top = { path: [], groups: [] };
  if (isList(json)) walk.readList(json, top);
  else if (isItem(json) && isLonePlant(json)) walk.addPlant(json, top);
  else if (isItem(json)) walk.readGroup(json, top);
  return walk.found;
}
