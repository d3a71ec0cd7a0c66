import { useState } from "react";
import type { ReactNode } from "react";
import { useMessages } from "../i18n/language.ts";
import { Button } from "../ui/button.tsx";
import styles from "./imports.module.css";
import { messages } from "./messages.ts";

const MORE_ITEMS = 50;

interface LongListProps<Item> {
  items: readonly Item[];
  /** How many are shown at first. */
  first?: number;
  /** Makes an `li` with a key. */
  children: (item: Item, index: number) => ReactNode;
}

/** The start of a list that may have thousands of items, and a button that shows more of it. */
export function LongList<Item>({ items, first = 10, children }: LongListProps<Item>): ReactNode {
  const t = useMessages(messages);
  const [count, setCount] = useState(first);
  const left = items.length - count;
  return (
    <div>
      <ul className={styles.list}>{items.slice(0, count).map(children)}</ul>
      {/* At the end it folds the list again. If it went away, the focus would go with it. */}
      {items.length > first && (
        <Button
          variant="quiet"
          className={styles.more}
          onClick={() => setCount(left > 0 ? count + MORE_ITEMS : first)}
        >
          {left > 0 ? t.showMore(left) : t.showFewer}
        </Button>
      )}
    </div>
  );
}

/** Renders what it holds only while it is open. */
export function Fold({ summary, children }: { summary: string; children: ReactNode }): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <details className={styles.fold} onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}>
      <summary>{summary}</summary>
      {isOpen && children}
    </details>
  );
}
