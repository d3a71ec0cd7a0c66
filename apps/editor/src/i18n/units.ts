import { INCH } from "@hortulus/garden";
import { withoutFloatError } from "@hortulus/shared";
import type { Language } from "@hortulus/shared";

export const UNIT_SYSTEMS = ["metric", "imperial"] as const;
export type UnitSystem = (typeof UNIT_SYSTEMS)[number];

/** All that decides how a figure is written. */
export interface Locale {
  language: Language;
  units: UnitSystem;
}

const OUNCE = 28.349523125;
const SQUARE_FOOT = 0.09290304;

interface UnitFacts {
  of: "length" | "weight" | "area" | "rate" | "angle" | "share" | "number";
  /** In the first unit of its kind. */
  size: number;
  /** What people type for it, in lower case. */
  typed: RegExp;
}

export const UNITS = {
  cm: { of: "length", size: 1, typed: /^(?:cm|[cz]entimet(?:ern?|re)s?)$/ },
  mm: { of: "length", size: 0.1, typed: /^(?:mm|millimet(?:ern?|re)s?)$/ },
  m: { of: "length", size: 100, typed: /^(?:m|met(?:ern?|re)s?)$/ },
  km: { of: "length", size: 100_000, typed: /^km$/ },
  in: { of: "length", size: INCH, typed: /^(?:in|ins|inch|inches|zoll|"|'')$/ },
  ft: { of: "length", size: 12 * INCH, typed: /^(?:ft|foot|feet|fu(?:ß|ss)|')$/ },
  yd: { of: "length", size: 36 * INCH, typed: /^(?:yds?|yards?)$/ },
  g: { of: "weight", size: 1, typed: /^(?:gr?|gramm?s?|grammes?)$/ },
  mg: { of: "weight", size: 0.001, typed: /^mg$/ },
  kg: { of: "weight", size: 1000, typed: /^(?:kg|kilos?|kilogramm?s?)$/ },
  oz: { of: "weight", size: OUNCE, typed: /^(?:oz|ounces?|unzen?)$/ },
  lb: { of: "weight", size: 16 * OUNCE, typed: /^(?:lbs?|pounds?)$/ },
  "m²": { of: "area", size: 1, typed: /^(?:m²|qm)$/ },
  "ft²": { of: "area", size: SQUARE_FOOT, typed: /^ft²$/ },
  "g/m²": { of: "rate", size: 1, typed: /^g\/(?:m²|qm)$/ },
  "oz/yd²": { of: "rate", size: OUNCE / (9 * SQUARE_FOOT), typed: /^oz\/(?:yd²|sq yd)$/ },
  "°": { of: "angle", size: 1, typed: /^(?:°|º|deg|degrees?|grad)$/ },
  whole: { of: "share", size: 1, typed: /^$/ },
  "%": { of: "share", size: 0.01, typed: /^(?:%|per ?cent|prozent)$/ },
  "": { of: "number", size: 1, typed: /^(?:seeds?|pcs|pieces?|korn|körner|samen|stk|stück)$/ },
} satisfies Record<string, UnitFacts>;
export type Unit = keyof typeof UNITS;

export const convert = (amount: number, from: Unit, to: Unit): number =>
  withoutFloatError((amount * UNITS[from].size) / UNITS[to].size);

/** What a number is stored in, and what a bare one means in each system. */
export interface Measure extends Record<UnitSystem, Unit> {
  stored: Unit;
  /** What becomes of a fraction of the stored unit. It is kept unless this is given. */
  fractions?: "rounded" | "refused";
}

export const MEASURES = {
  distance: { stored: "cm", metric: "m", imperial: "ft", fractions: "rounded" },
  size: { stored: "cm", metric: "cm", imperial: "ft", fractions: "rounded" },
  spacing: { stored: "cm", metric: "cm", imperial: "in", fractions: "rounded" },
  depth: { stored: "mm", metric: "mm", imperial: "in", fractions: "rounded" },
  weight: { stored: "g", metric: "g", imperial: "oz" },
  area: { stored: "m²", metric: "m²", imperial: "ft²" },
  rate: { stored: "g/m²", metric: "g/m²", imperial: "oz/yd²" },
  angle: { stored: "°", metric: "°", imperial: "°" },
  share: { stored: "whole", metric: "%", imperial: "%" },
  count: { stored: "", metric: "", imperial: "", fractions: "refused" },
  number: { stored: "", metric: "", imperial: "" },
} satisfies Record<string, Measure>;
export type MeasureName = keyof typeof MEASURES;

/** Lengths in centimetres that a grid or a scale bar may have, from the smallest up. */
export const ROUND_LENGTHS: Record<UnitSystem, number[]> = {
  metric: [1, 5, 10, 50, 100, 500, 1000, 5000, 10_000, 50_000, 100_000, 500_000],
  imperial: [1, 3, 6, 12, 60, 120, 600, 1200, 6000, 12_000, 60_000, 120_000].map((inches) => inches * INCH),
};
