import { MAX_QUERY_LENGTH } from "@hortulus/shared";
import type { PlantFilter } from "@hortulus/shared";
import { Search, SearchX, X } from "lucide-react";
import { useEffect, useId, useRef, useState } from "react";
import type { KeyboardEvent, PointerEvent, ReactNode, UIEvent } from "react";
import { common } from "../i18n/common.ts";
import { formatNumber } from "../i18n/format.ts";
import { useLanguage, useMessages } from "../i18n/language.ts";
import { Chip } from "../ui/chip.tsx";
import { classNames } from "../ui/class-names.ts";
import { Input } from "../ui/field.tsx";
import { EmptyState, ErrorNotice } from "../ui/notice.tsx";
import { ChoiceText } from "./choice-text.tsx";
import { FilterChips } from "./filter-chips.tsx";
import { messages } from "./messages.ts";
import type { PlantChoice, PlantPickerProps } from "./picker-props.ts";
import styles from "./picker.module.css";
import { useChoices } from "./use-choices.ts";
import { watchPull } from "./watch-pull.ts";

/** Pixels before the list's end at which the next page is fetched. */
const FETCH_AHEAD_PX = 400;

const keyOf = ({ plant, seed }: PlantChoice): string => `${plant.id} ${seed?.id}`;

export function PlantPicker(props: PlantPickerProps): ReactNode {
  const {
    onPick,
    onDragStart,
    picked,
    hemisphere = "northern",
    hardinessZone = null,
    filter: outer,
    withSeeds = true,
    ranks,
    exceptId,
  } = props;
  const language = useLanguage();
  const t = useMessages(messages);
  const words = useMessages(common);
  const listId = useId();
  const [text, setText] = useState("");
  const [chips, setChips] = useState<PlantFilter>({});
  const filter = { ...chips, ...outer?.conditions };
  const search = { query: text.trim(), language, filter: { rank: ranks, ...filter }, withSeeds, exceptId };
  const found = useChoices(search);
  const choices = found.data?.pages.flatMap(({ results }) => results) ?? [];
  const [firstPage] = found.data?.pages ?? [];
  const isCurrent = found.isSuccess && !found.isPlaceholderData;

  // Every new search starts at its first result.
  const searchKey = JSON.stringify(search);
  const [arrowed, setArrowed] = useState({ searchKey, index: 0 });
  const active = arrowed.searchKey === searchKey ? arrowed.index : 0;
  const activeId = `${listId}-${active}`;
  useEffect(() => {
    document.getElementById(activeId)?.scrollIntoView({ block: "nearest" });
  }, [activeId, searchKey]);

  const latestKey = useRef(searchKey);
  useEffect(() => void (latestKey.current = searchKey), [searchKey]);
  const wasPulled = useRef(false);

  async function pickActive(): Promise<void> {
    // Enter may come before the answer to the last letter, and then means that answer's first result.
    const current = isCurrent
      ? choices
      : (await found.refetch({ cancelRefetch: false })).data?.pages[0]?.results;
    const choice = current?.[active];
    if (choice && latestKey.current === searchKey && !found.isError) onPick(choice);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) setArrowed({ searchKey, index: Math.max(0, Math.min(choices.length - 1, active + step)) });
    else if (event.key === "Enter" && !event.nativeEvent.isComposing) void pickActive();
    else return;
    event.preventDefault();
  }

  function onScroll({ currentTarget: list }: UIEvent): void {
    const isNearEnd = list.scrollHeight - list.scrollTop - list.clientHeight < FETCH_AHEAD_PX;
    if (isNearEnd && isCurrent && found.hasNextPage && !found.isFetching) void found.fetchNextPage();
  }

  function onPress({ plant, seed }: PlantChoice, { nativeEvent, button }: PointerEvent): void {
    wasPulled.current = false;
    if (!onDragStart || button !== 0) return;
    watchPull(nativeEvent, (event) => {
      wasPulled.current = true;
      onDragStart({ plant, seed }, event);
    });
  }

  const hasFilters = Object.values(filter).some((value) => value !== undefined);
  const shown = found.isError && !found.isFetchNextPageError ? [] : choices;
  return (
    <div className={styles.picker}>
      <div className={styles.field}>
        <Search size={18} />
        <Input
          type="search"
          role="combobox"
          aria-label={t.search}
          aria-controls={listId}
          aria-expanded={shown.length > 0}
          aria-activedescendant={shown[active] && activeId}
          placeholder={t.search}
          autoComplete="off"
          spellCheck={false}
          maxLength={MAX_QUERY_LENGTH}
          value={text}
          onChange={({ target }) => setText(target.value)}
          onKeyDown={onKeyDown}
        />
      </div>
      <div className={styles.chips}>
        {outer && (
          <Chip icon={X} pressed aria-label={words.remove(outer.label)} onClick={outer.onRemove}>
            {outer.label}
          </Chip>
        )}
        <FilterChips filter={chips} hemisphere={hemisphere} gardenZone={hardinessZone} onChange={setChips} />
      </div>
      <p role="status" className="visually-hidden">
        {isCurrent && firstPage && t.count(formatNumber(firstPage.total, language), firstPage.totalIsExact)}
      </p>
      {found.error && <ErrorNotice error={found.error} onRetry={found.refetch} className={styles.error} />}
      {firstPage && choices.length === 0 && (
        <EmptyState
          icon={SearchX}
          title={t.nothing}
          hint={hasFilters ? t.nothingWithFilters : t.nothingHint}
        />
      )}
      <ul
        id={listId}
        role="listbox"
        aria-label={t.results}
        hidden={shown.length === 0}
        tabIndex={-1}
        className={styles.list}
        onScroll={onScroll}
      >
        {shown.map((choice, index) => (
          <li
            key={keyOf(choice)}
            id={`${listId}-${index}`}
            role="option"
            aria-selected={index === active}
            className={classNames(styles.option, picked && keyOf(picked) === keyOf(choice) && styles.picked)}
            onPointerDown={(event) => onPress(choice, event)}
            onClick={() => wasPulled.current || onPick(choice)}
          >
            <ChoiceText choice={choice} />
          </li>
        ))}
      </ul>
    </div>
  );
}
