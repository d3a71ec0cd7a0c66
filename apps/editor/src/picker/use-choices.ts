import type { Language, Page, PlantFilter, PlantSummary, SearchMatch } from "@hortulus/shared";
import { keepPreviousData, useInfiniteQuery } from "@tanstack/react-query";
import type { InfiniteData, UseInfiniteQueryResult } from "@tanstack/react-query";
import { client } from "../server/client.ts";
import type { PlantChoice } from "./picker-props.ts";

export interface Choice extends PlantChoice {
  match?: SearchMatch | null;
}

export interface Search {
  query: string;
  language: Language;
  filter: PlantFilter;
  withSeeds: boolean;
  exceptId?: number;
}

const PER_PAGE = 30;
/** Packets above the catalogue's results. More would push those out of sight. */
const MAX_SEEDS = { unasked: 3, asked: 8 };

async function findSeeds({ query, filter, withSeeds }: Search, signal: AbortSignal): Promise<Choice[]> {
  // The seed box knows no filters, and a packet that ignored them would mislead.
  if (!withSeeds || Object.values(filter).some((value) => value !== undefined)) return [];
  const { results } = await client.seeds.list(
    { query, perPage: query ? MAX_SEEDS.asked : MAX_SEEDS.unasked },
    { signal },
  );
  return results.map(({ id, additionalName, plant }) => ({ plant, seed: { id, additionalName } }));
}

async function findPage(search: Search, page: number, signal: AbortSignal): Promise<Page<Choice>> {
  const { query, language, filter } = search;
  const request = { language, filter, page, perPage: PER_PAGE };
  const finding: Promise<Page<PlantSummary & Pick<Choice, "match">>> = query
    ? client.plants.search({ query, ...request }, { signal })
    : client.plants.list({ sort: "prominence", ...request }, { signal });
  const [plants, seeds] = await Promise.all([finding, page === 1 ? findSeeds(search, signal) : []]);
  const offered = plants.results.filter(({ id }) => id !== search.exceptId);
  return {
    ...plants,
    results: [...seeds, ...offered.map(({ match, ...plant }) => ({ plant, match }))],
  };
}

/** Each search has its own key, so a late answer never lands on a newer one. The last results stay until then. */
export function useChoices(search: Search): UseInfiniteQueryResult<InfiniteData<Page<Choice>>> {
  return useInfiniteQuery({
    queryKey: ["choices", search],
    queryFn: ({ pageParam, signal }) => findPage(search, pageParam, signal),
    initialPageParam: 1,
    getNextPageParam: ({ page, totalPages }) => (page < totalPages ? page + 1 : undefined),
    placeholderData: keepPreviousData,
    // The catalogue and the seed box are edited on other pages, so nothing is kept for later.
    gcTime: 0,
  });
}
