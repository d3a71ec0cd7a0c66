import { readFileSync } from "node:fs";
import { nameKey } from "@hortulus/shared";
import type { Language } from "@hortulus/shared";
import type { CataloguePlant } from "./catalogue.ts";

export interface SearchCase {
  kind: string;
  query: string;
  language: Language;
  /** Unique names, any of which is right. None means that nothing may be found. */
  expect: string[];
  within: number;
}

export function readCases(path: string): SearchCase[] {
  const lines = readFileSync(path, "utf8").trim().split("\n");
  return lines.map((line) => JSON.parse(line) as SearchCase);
}

export function isRight({ expect, within }: SearchCase, found: string[]): boolean {
  const wanted = new Set(expect.map(nameKey));
  return wanted.size === 0
    ? found.length === 0
    : found.slice(0, within).some((name) => wanted.has(nameKey(name)));
}

/** Spread evenly over the list, so that every run takes the same. */
export function sample<Item>(items: readonly Item[], count: number): Item[] {
  const step = Math.max(1, items.length / count);
  return items.filter((_, index) => index % step < 1);
}

/** Null where the rule does not apply to the name. */
type Retype = (name: string) => string | null;

/** Changes the middle of the longest word, if that has at least `letters`. */
function mistype(letters: number, change: (left: string, right: string) => string): Retype {
  return (name) => {
    const [word = ""] = name.split(/[ -]/).sort((a, b) => b.length - a.length);
    const middle = Math.floor(word.length / 2);
    return word.length < letters
      ? null
      : name.replace(word, change(word.slice(0, middle), word.slice(middle)));
  };
}

const swap = mistype(5, (left, right) => `${left.slice(0, -1)}${right[0]}${left.at(-1)}${right.slice(1)}`);
const omit = mistype(6, (left, right) => left + right.slice(1));
const ifChanged =
  (retype: (name: string) => string): Retype =>
  (name) =>
    retype(name) === name ? null : retype(name);
const plural = (name: string): string =>
  name
    .replace(/(?<![aeo])y$/, "ie")
    .replace(/(?<=[cs]h|x)$/, "e")
    .replace(/(?<!s)$/, "s");

type Rule = [kind: string, names: "en" | "de" | "latin" | "synonyms", retype: Retype, within: number];

const RULES: Rule[] = [
  ["exact-en", "en", (name) => name.toLowerCase(), 1],
  ["exact-de", "de", (name) => name.toLowerCase(), 1],
  ["exact-latin", "latin", (name) => name, 1],
  ["synonym", "synonyms", (name) => name, 1],
  [
    "umlaut",
    "de",
    ifChanged((name) => name.normalize("NFD").replaceAll("\u0308", "e").replaceAll("ß", "ss")),
    1,
  ],
  ["plural", "en", ifChanged(plural), 1],
  ["typo-en", "en", swap, 1],
  ["typo-de", "de", omit, 1],
  ["typo-latin", "latin", swap, 1],
  ["hyphen", "de", ifChanged((name) => name.replaceAll("-", "")), 1],
  ["word-order", "en", ifChanged((name) => name.replace(/^(.+) (\S+)$/, "$2, $1")), 1],
  ["author", "latin", (name) => `${name} (L.) Mill.`, 1],
  ["prefix", "en", (name) => (name.length < 9 ? null : name.slice(0, -3)), 10],
  ["word-starts", "latin", (name) => name.replace(/(\w{4})\w+/g, "$1"), 5],
  ["genus-initial", "latin", (name) => name.replace(/^(\w)\w+/, "$1."), 5],
];

const CASES_PER_KIND = 50;

/** Cases made by retyping the catalogue's own names by rule. */
export function generateCases(plants: readonly CataloguePlant[]): SearchCase[] {
  const named = plants.filter(({ latin }) => !latin[0]?.includes("'"));
  const uses = named.flatMap((plant) =>
    [...plant.latin, ...plant.synonyms, ...plant.en, ...plant.de].map((name) => ({ name, plant })),
  );
  const bearers = Map.groupBy(uses, ({ name }) => name.toLowerCase());
  return RULES.flatMap(([kind, list, retype, within]) => {
    const cases = named
      .flatMap((plant) => plant[list])
      .flatMap((name): SearchCase[] => {
        const query = retype(name);
        const expect = (bearers.get(name.toLowerCase()) ?? []).flatMap(({ plant }) => plant.latin);
        return query === null ? [] : [{ kind, query, language: list === "de" ? "de" : "en", expect, within }];
      });
    return sample(cases, CASES_PER_KIND);
  });
}

/** Each start of a sample of names, as the picker asks while they are typed. */
export function keystrokes(plants: readonly CataloguePlant[]): string[] {
  const names = (["en", "de", "latin"] as const).flatMap((list) =>
    sample(
      plants.flatMap((plant) => plant[list]),
      20,
    ),
  );
  return names.flatMap((name) => Array.from({ length: name.length }, (_, index) => name.slice(0, index + 1)));
}
