import { commonName, isWarningField } from "@hortulus/shared";
import type { Page, PlantSummary, SearchHit, Understood } from "@hortulus/shared";
import { keepPreviousData, useInfiniteQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Link } from "../browser/router.tsx";
import { translateValue } from "../i18n/enum-values.ts";
import { useLanguage, useMessages } from "../i18n/language.ts";
import { Remark } from "../picker/understood.tsx";
import { dangerMessages } from "../plants/danger-messages.ts";
import { asCalledHere } from "../plants/names.ts";
import { PlantName } from "../plants/plant-name.tsx";
import { Button } from "../ui/button.tsx";
import { ErrorNotice } from "../ui/notice.tsx";
import styles from "./catalogue.module.css";
import { messages } from "./messages.ts";

interface PlantListProps {
  title: string;
  /** Tells this list from all others. */
  listKey: unknown[];
  fetchPage: (request: {
    page: number;
    perPage: number;
  }) => Promise<Page<PlantSummary & Partial<Pick<SearchHit, "match">>> & { understood?: Understood }>;
  /** Shown for an empty list, which is otherwise left out. */
  whenEmpty?: ReactNode;
}

export function PlantList({ title, listKey, fetchPage, whenEmpty }: PlantListProps): ReactNode {
  const language = useLanguage();
  const t = useMessages(messages);
  const { warning } = useMessages(dangerMessages);
  const { data, error, refetch, hasNextPage, fetchNextPage } = useInfiniteQuery({
    queryKey: ["plant-list", ...listKey],
    queryFn: ({ pageParam }) => fetchPage({ page: pageParam, perPage: 60 }),
    initialPageParam: 1,
    getNextPageParam: ({ page, totalPages }) => (page < totalPages ? page + 1 : undefined),
    placeholderData: keepPreviousData,
  });
  if (error) return <ErrorNotice error={error} onRetry={refetch} />;
  const plants = data?.pages.flatMap(({ results }) => results);
  const understood = data?.pages[0]?.understood;
  if (!plants?.length) return plants && whenEmpty;
  return (
    <section className={styles.list}>
      <h2>{title}</h2>
      {understood && <Remark understood={understood} />}
      <ul>
        {plants.map((plant) => (
          <li key={plant.id}>
            <Link to={`/catalogue/${plant.id}`}>
              <PlantName plant={plant} form="unique" />
              <small>
                {[translateValue(plant.rank, language), commonName(asCalledHere(plant), language)]
                  .filter(Boolean)
                  .join(" · ")}
              </small>
              {plant.match && isWarningField(plant.match.foundIn) && (
                <small>{`${warning}: ${plant.match.text}`}</small>
              )}
            </Link>
          </li>
        ))}
      </ul>
      {hasNextPage && <Button onClick={() => void fetchNextPage()}>{t.showMore}</Button>}
    </section>
  );
}
