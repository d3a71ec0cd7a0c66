import { nameKey, splitUniqueName } from "@hortulus/shared";
import { wordKey } from "../cells/words.ts";
import { genusOf } from "./known-plant.ts";
import type { KnownPlant } from "./known-plant.ts";
import { addTo, indexTypos } from "./spelling.ts";

/** Equal for cultivar names that differ only in case, accents, punctuation or "F1". */
export const cultivarKey = (cultivar: string): string =>
  wordKey(cultivar.replace(/\bF-?1\b(?:[ -]hybride?)?/i, ""));

interface Cultivar {
  key: string;
  uniqueName: string;
}

/** The catalogue's Latin names and synonyms, and their parts. */
export class LatinIndex {
  readonly #byKey = new Map<string, KnownPlant>();
  readonly #bySynonym = new Map<string, KnownPlant[]>();
  readonly #cultivars = new Map<string, Cultivar[]>();
  readonly #byCultivar = new Map<string, KnownPlant[]>();
  /** By the genus in lower case, its names without a cultivar. Synonyms count. */
  readonly #taxa = new Map<string, string[]>();
  readonly #epithets = new Set<string>();
  #nearGenera?: (typed: string) => string[];

  constructor(plants: readonly KnownPlant[]) {
    for (const plant of plants) {
      this.#byKey.set(nameKey(plant.uniqueName), plant);
      const { quotedCultivar } = splitUniqueName(plant.uniqueName);
      if (quotedCultivar !== null) {
        const key = cultivarKey(quotedCultivar);
        addTo(this.#byCultivar, key, plant);
        addTo(this.#cultivars, genusOf(plant.uniqueName), { key, uniqueName: plant.uniqueName });
      }
      for (const synonym of plant.synonyms) addTo(this.#bySynonym, nameKey(synonym), plant);
      for (const name of [plant.uniqueName, ...plant.synonyms]) {
        if (name.endsWith("'")) continue;
        const [genus = "", ...epithets] = nameKey(name).split(" ");
        addTo(this.#taxa, genus, name);
        for (const epithet of epithets) this.#epithets.add(epithet);
      }
    }
  }

  /** The plant of that name, or else the only one with that synonym. */
  plant(uniqueName: string): KnownPlant | undefined {
    const key = nameKey(uniqueName);
    const [only, other] = this.#bySynonym.get(key) ?? [];
    return this.#byKey.get(key) ?? (other ? undefined : only);
  }

  has(uniqueName: string): boolean {
    return this.#byKey.has(nameKey(uniqueName)) || this.#bySynonym.has(nameKey(uniqueName));
  }

  /** Families count too, since they stand alone as genera do. */
  isGenus(word: string): boolean {
    return this.#taxa.has(word.toLowerCase());
  }

  isEpithet(word: string): boolean {
    return this.#epithets.has(word.toLowerCase());
  }

  cultivarsIn(genus: string): readonly Cultivar[] {
    return this.#cultivars.get(genus) ?? [];
  }

  taxaOf(genus: string): readonly string[] {
    return this.#taxa.get(genus.toLowerCase()) ?? [];
  }

  cultivarsCalled(cultivar: string): readonly KnownPlant[] {
    return this.#byCultivar.get(cultivarKey(cultivar)) ?? [];
  }

  /** In lower case. */
  generaNear(word: string): string[] {
    return (this.#nearGenera ??= indexTypos(this.#taxa.keys()))(word.toLowerCase());
  }
}
