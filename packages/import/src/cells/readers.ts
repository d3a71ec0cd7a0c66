import * as shared from "@hortulus/shared";
import type { PlantField, PlantValues, TermField } from "@hortulus/shared";
import { BadCell, quote } from "./cell.ts";
import type { Cell, CellReader } from "./cell.ts";
import { readLength } from "./lengths.ts";
import { readHalfMonths } from "./months.ts";
import { readCommonNames, readFamily, readSynonyms } from "./names.ts";
import { readPhRange, readWeight, readWholeNumber } from "./numbers.ts";
import * as wordings from "./vocabularies.ts";
import { readFlag, readWords, splitList, vocabulary, wordKey } from "./words.ts";
import type { Vocabulary } from "./words.ts";
import { readZones } from "./zones.ts";

type Read<Value> = (text: string, cell: Cell) => Value;

function anyOf<Value>(all: readonly Value[], known: Vocabulary<Value>): Read<Value[]> {
  return (text, cell) => readWords(text, cell, { all, known });
}

function oneOf<Value>(all: readonly Value[], known: Vocabulary<Value>): Read<Value> {
  return (text, cell) => {
    const [only, other] = readWords(text, cell, { all, known });
    if (only === undefined || other !== undefined)
      throw new BadCell(`${quote(text)} must be one of ${all.join(", ")}.`);
    return only;
  };
}

function terms(field: TermField): Read<string[]> {
  const others = wordings.TERM_WORDINGS[field];
  const known = vocabulary(
    Object.fromEntries(
      [...shared.KNOWN_TERMS[field]].map(([term, german]) => [term, `${german},${others[term] ?? ""}`]),
    ),
  );
  return (text) => [
    ...new Set(splitList(text).flatMap((item) => known.get(wordKey(item)) ?? item.toLowerCase())),
  ];
}

const asText: Read<string> = (text) => text;
const length: Read<number> = (text, { unit }) => readLength(text, unit);
const season: Read<number[]> = (text, { countsHalfMonths }) => readHalfMonths(text, countsHalfMonths);
const sourceNames = new Map(shared.EXTERNAL_SOURCES.map((source) => [wordKey(source), [source]]));

/** For each field, how to read it as people type it. */
const READERS: { [Field in PlantField]: Read<NonNullable<PlantValues[Field]> | undefined> } = {
  family: readFamily,
  commonNameEn: readCommonNames,
  commonNameDe: readCommonNames,
  synonyms: readSynonyms,
  alternateName: (text, cell) => readCommonNames(text, cell).join(", ") || undefined,
  height: length,
  spread: length,
  lifeCycle: anyOf(shared.LIFE_CYCLES, wordings.LIFE_CYCLE),
  growthRate: anyOf(shared.GROWTH_RATES, wordings.GROWTH),
  deciduousOrEvergreen: oneOf(shared.DECIDUOUS_OR_EVERGREEN, wordings.LEAVES),
  herbaceousOrWoody: oneOf(shared.HERBACEOUS_OR_WOODY, wordings.WOOD),
  isTree: readFlag,
  ecosystemNiche: terms("ecosystemNiche"),
  functions: terms("functions"),
  hardinessZone: readZones,
  heatZone: (text) => readWholeNumber(text, { min: 1, max: 12 }),
  lightRequirement: anyOf(shared.LIGHT_REQUIREMENTS, wordings.LIGHT),
  // Of several, the darkest is what the plant bears.
  shade: (text, cell) => anyOf(shared.SHADES, wordings.SHADE)(text, cell).at(-1),
  waterRequirement: anyOf(shared.WATER_REQUIREMENTS, wordings.WATER),
  hasDroughtTolerance: readFlag,
  toleratesWind: readFlag,
  // "Heavy (clay)" is clay, and would compare equal to "heavy clay".
  soilTexture: (text, cell) =>
    anyOf(shared.SOIL_TEXTURES, wordings.SOIL)(text.replace(/heavy \(clay\)/gi, "clay"), cell),
  soilPh: (text, cell) =>
    /\d/.test(text) ? readPhRange(text) : anyOf(shared.SOIL_PHS, wordings.PH)(text, cell),
  preferablePermacultureZone: (text) => readWholeNumber(text, { min: -1, max: 6 }),
  edible: (text) =>
    readFlag(
      text
        .replace(/^(?:edible|essbar)$/i, "yes")
        .replace(/^(?:inedible|not edible|nicht essbar|ungenießbar)$/i, "no"),
    ),
  edibleParts: terms("edibleParts"),
  edibleUsesEn: asText,
  hazards: anyOf(shared.HAZARDS, wordings.HAZARD),
  warning: asText,
  fertility: anyOf(shared.FERTILITIES, wordings.FERTILITY),
  propagationMethod: anyOf(shared.PROPAGATION_METHODS, wordings.PROPAGATION),
  sowingOutdoors: season,
  harvestTime: season,
  seedWeight1000: readWeight,
  externalSource: anyOf(shared.EXTERNAL_SOURCES, sourceNames),
  externalId: asText,
  externalUrl: asText,
};

/** Reads a field as typed. What it gives is valid under the field's schema. */
export function readerFor(field: PlantField): CellReader {
  const schema = shared.plantValuesSchema.shape[field];
  return (text, cell) => {
    const value = READERS[field](text, cell);
    if (value === undefined || (Array.isArray(value) && value.length === 0)) return {};
    const { data, error } = schema.safeParse(value);
    if (error) throw new BadCell(`${quote(text)} cannot be stored: ${error.issues[0]?.message}.`);
    return { [field]: data };
  };
}
