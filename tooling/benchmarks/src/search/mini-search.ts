import MiniSearch from "minisearch";
import type { CataloguePlant } from "./catalogue.ts";
import type { Contender } from "./contender.ts";

const fold = (text: string): string =>
  text
    .toLowerCase()
    .replaceAll("ß", "ss")
    .normalize("NFKD")
    .replace(/\p{M}|'/gu, "");

function heapMegabytes(): number {
  globalThis.gc?.();
  return process.memoryUsage().heapUsed / 2 ** 20;
}

/** One folded name a document; prefix, fuzzy 0.25, all words and then any word. Timed in this process. */
export function startMiniSearch(plants: readonly CataloguePlant[]): Contender {
  const names = plants.flatMap(({ latin, synonyms, en, de }) =>
    [...latin, ...synonyms, ...en, ...de].map((name) => ({ name: fold(name), plant: latin[0] ?? "" })),
  );
  const before = heapMegabytes();
  const index = new MiniSearch({ fields: ["name"], searchOptions: { prefix: true, fuzzy: 0.25 } });
  index.addAll(names.map(({ name }, id) => ({ id, name })));
  const megabytes = heapMegabytes() - before;
  return {
    name: "MiniSearch",
    search(query) {
      const withAll = index.search(fold(query), { combineWith: "AND" });
      const results = withAll.length > 0 ? withAll : index.search(fold(query));
      const found = new Set(results.slice(0, 100).map(({ id }) => names[Number(id)]?.plant ?? ""));
      return Promise.resolve([...found].slice(0, 10));
    },
    memory: () => megabytes,
    close: () => Promise.resolve(),
  };
}
