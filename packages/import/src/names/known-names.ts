import { commonName, splitUniqueName } from "@hortulus/shared";
import type { Language, NameCandidate } from "@hortulus/shared";
import { CommonIndex } from "./common-index.ts";
import type { KnownPlant } from "./known-plant.ts";
import { LatinIndex } from "./latin-index.ts";

const MAX_CANDIDATES = 8;

/** The catalogue's names, as evidence for what a column or a word is. Each index is built when first needed. */
export class KnownNames {
  readonly #plants: readonly KnownPlant[];
  #latin?: LatinIndex;
  #common?: CommonIndex;

  constructor(plants: readonly KnownPlant[] = []) {
    this.#plants = plants;
  }

  get latin(): LatinIndex {
    return (this.#latin ??= new LatinIndex(this.#plants));
  }

  get common(): CommonIndex {
    return (this.#common ??= new CommonIndex(this.#plants));
  }

  /** These names, and the common names that a file's own rows give. */
  withCommonNamesOf(plants: readonly KnownPlant[]): KnownNames {
    if (plants.length === 0) return this;
    const joined = new KnownNames([...this.#plants, ...plants]);
    joined.#latin = this.latin;
    return joined;
  }

  /** The first few of these names, for a person to choose from. */
  candidates(uniqueNames: readonly string[], language: Language): NameCandidate[] {
    const names = new Set(uniqueNames.map((name) => this.latin.plant(name)?.uniqueName ?? name));
    return [...names].slice(0, MAX_CANDIDATES).map((uniqueName) => {
      const own = this.latin.plant(uniqueName);
      const parent = this.latin.plant(splitUniqueName(uniqueName).latin);
      const shown = (own && commonName(own, language)) ?? (parent && commonName(parent, language));
      return { uniqueName, commonName: shown ?? null, id: own?.id ?? null };
    });
  }
}
