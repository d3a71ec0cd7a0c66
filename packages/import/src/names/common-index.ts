import { inflections } from "@hortulus/shared";
import type { Language } from "@hortulus/shared";
import { wordKey } from "../cells/words.ts";
import { isBelow } from "./known-plant.ts";
import type { KnownPlant } from "./known-plant.ts";
import { addTo, indexTypos, wordsOf } from "./spelling.ts";

interface Bearer {
  plant: KnownPlant;
  language?: Language;
}

const GOODS = /^(.{3,}?)[\s-]*(?:seeds?|plants?|seedlings?|samen|saatgut|(?:jung)?pflanzen?)$/i;
/** Only of a woody plant: a strawberry tree is no strawberry. */
const WOODY_KIND = /^(.{3,}?)[\s-]*(?:trees?|bush(?:es)?|shrubs?|vines?|baum|bäume|strauch|sträucher)$/i;
/** A word that more names share says little of any. */
const MAX_SHARERS = 200;

/** Also the plural, for "chive". But "Mai" is no Mais. */
function formsOf(text: string): string[] {
  const key = wordKey(text);
  return [
    key,
    ...inflections(key, { mayBeEpithet: false }),
    ...(/.{3}[^aiosu]$/.test(key) ? [`${key}s`] : []),
  ];
}

const firstNames = ({ commonNameEn, commonNameDe }: KnownPlant): string[] => [
  commonNameEn[0] ?? "",
  commonNameDe[0] ?? "",
];

/** A cultivar that repeats its species' name is not meant by it, and neither is the genus. */
function mostFitting(plants: KnownPlant[]): KnownPlant[] {
  const concrete = plants.filter(({ uniqueName }) => uniqueName.includes(" "));
  const taxa = concrete.filter(({ uniqueName }) => !uniqueName.endsWith("'"));
  const own = concrete.filter(
    ({ uniqueName }) =>
      !uniqueName.endsWith("'") || !taxa.some((taxon) => isBelow(uniqueName, taxon.uniqueName)),
  );
  return own.length > 0 ? own : plants;
}

/** The catalogue's common names, and their words. */
export class CommonIndex {
  readonly #bearers = new Map<string, Bearer[]>();
  readonly #byWord = new Map<string, KnownPlant[]>();
  readonly #leadingWords = new Set<string>();
  #nearNames?: (typed: string) => string[];

  constructor(plants: readonly KnownPlant[]) {
    for (const plant of plants) {
      for (const name of plant.commonNameEn) this.#add(name, { plant, language: "en" });
      for (const name of plant.commonNameDe) this.#add(name, { plant, language: "de" });
      for (const name of plant.alternateName?.split(",") ?? [])
        addTo(this.#bearers, wordKey(name), { plant });
    }
    this.#bearers.delete("");
  }

  #add(name: string, bearer: Bearer): void {
    const words = wordsOf(name).map(wordKey);
    addTo(this.#bearers, wordKey(name), bearer);
    for (const word of words) addTo(this.#byWord, word, bearer.plant);
    for (const word of words.slice(0, -1)) this.#leadingWords.add(word);
  }

  #bearersOf(text: string): Bearer[] {
    const find = (name: string | undefined): Bearer[] | undefined =>
      name === undefined
        ? undefined
        : formsOf(name)
            .values()
            .map((form) => this.#bearers.get(form))
            .find(Boolean);
    return (
      find(text) ??
      find(GOODS.exec(text)?.[1]) ??
      find(WOODY_KIND.exec(text)?.[1])?.filter(({ plant }) => plant.isWoody) ??
      []
    );
  }

  /** All that bear the name, also in the plural, whatever their rank. */
  allCalled(text: string): KnownPlant[] {
    return this.#bearersOf(text).map(({ plant }) => plant);
  }

  /** The plants that the name may mean. Those that bear it in `language` exclude the others. */
  called(text: string, language?: Language): KnownPlant[] {
    const all = this.#bearersOf(text);
    const own = all.filter((bearer) => language !== undefined && bearer.language === language);
    const plants = new Map((own.length > 0 ? own : all).map(({ plant }) => [plant.uniqueName, plant]));
    return mostFitting([...plants.values()]);
  }

  languagesOf(text: string): Language[] {
    return [...new Set(this.#bearersOf(text).flatMap(({ language }) => language ?? []))];
  }

  hasWord(word: string): boolean {
    return this.#byWord.has(wordKey(word));
  }

  /** Like "sweet" and "Chinese": it stands before other words in names, and is no name itself. */
  isAttribute(word: string): boolean {
    return this.#leadingWords.has(wordKey(word)) && !this.#bearers.has(wordKey(word));
  }

  /** The plants whose name is one typo away. */
  mistyped(text: string): KnownPlant[] {
    this.#nearNames ??= indexTypos(this.#bearers.keys());
    return formsOf(text)
      .flatMap(this.#nearNames)
      .flatMap((key) => this.called(key));
  }

  /** Plants whose name is one typo away, then those that share its words, the last word counting most. */
  near(text: string): KnownPlant[] {
    const words = wordsOf(text);
    const scores = new Map<KnownPlant, number>();
    for (const [index, word] of words.entries()) {
      const sharers = formsOf(word).flatMap((form) => this.#byWord.get(form) ?? []);
      if (sharers.length > MAX_SHARERS || this.isAttribute(word)) continue;
      const weight = (index === words.length - 1 ? 2 : 1) + 1 / sharers.length;
      for (const plant of new Set(sharers)) scores.set(plant, (scores.get(plant) ?? 0) + weight);
    }
    const sharing = [...scores].sort(([, a], [, b]) => b - a).map(([plant]) => plant);
    return [
      ...new Set([...this.mistyped(text), ...sharing.filter(({ uniqueName }) => !uniqueName.endsWith("'"))]),
    ];
  }

  isFirstName(text: string, plant: KnownPlant): boolean {
    return firstNames(plant).some((name) => formsOf(text).includes(wordKey(name)));
  }

  /** The plants whose first name ends in the word, as French marigold does in "marigold". */
  endingIn(text: string): KnownPlant[] {
    const forms = formsOf(text);
    const endsInIt = (name: string): boolean => forms.includes(wordKey(wordsOf(name).at(-1) ?? ""));
    return this.near(text).filter((other) => firstNames(other).some(endsInIt));
  }
}
