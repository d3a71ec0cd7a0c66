import { formatCompleteName, formatShortName, splitUniqueName } from "@hortulus/shared";
import type { NamedPlant, NameOptions, NamePart } from "@hortulus/shared";
import { IS_NORTH_AMERICA } from "../i18n/region.ts";
import { withAmericanName } from "./american-names.ts";

/** The plant with the name first that the gardener's region calls it by. */
export const asCalledHere = (plant: NamedPlant): NamedPlant =>
  IS_NORTH_AMERICA ? withAmericanName(plant) : plant;

/** For results and details: "Tomato - Gelbe Birne (Solanum lycopersicum)". */
export const completeName = (plant: NamedPlant, options: NameOptions): NamePart[] =>
  formatCompleteName(asCalledHere(plant), options);

/** For labels: the short name with the cultivar, as in "Tomato 'Roma' - from Ida". */
export function labelName(plant: NamedPlant, { language, additionalName }: NameOptions): NamePart[] {
  const name = formatShortName(asCalledHere(plant), { language });
  const { quotedCultivar } = splitUniqueName(plant.uniqueName);
  const isNamed = (words: string): boolean =>
    name.some(({ text }) => text.toLowerCase().includes(words.toLowerCase()));
  const cultivar = quotedCultivar && !isNamed(quotedCultivar.slice(1, -1)) ? ` ${quotedCultivar}` : "";
  const text = cultivar + (additionalName ? ` - ${additionalName}` : "");
  return text === "" ? name : [...name, { text, italic: false }];
}

/** What tells it from others of its crop, if anything does. */
export const varietyOf = ({ uniqueName }: NamedPlant, additionalName: string | null): string | null =>
  additionalName ?? splitUniqueName(uniqueName).quotedCultivar;
