import { formatCompleteName, nameToText } from "@hortulus/shared";
import type { Hemisphere, TextRange, Understood } from "@hortulus/shared";
import { X } from "lucide-react";
import type { ReactNode } from "react";
import { common } from "../i18n/common.ts";
import { useLanguage, useMessages } from "../i18n/language.ts";
import { useLocale } from "../i18n/locale.ts";
import { dangerNotesOf } from "../plants/danger-notes.ts";
import { Chip } from "../ui/chip.tsx";
import { describeWish } from "./describe-wish.ts";
import { messages } from "./messages.ts";
import styles from "./picker.module.css";

function without(text: string, ranges: readonly TextRange[]): string {
  const left = ranges.reduceRight(
    (rest, { start, end }) => `${rest.slice(0, start)} ${rest.slice(end)}`,
    text,
  );
  return left
    .replace(/\s+(?=,)|^[\s,]+|[\s,]+$/g, "")
    .replace(/,+/g, ",")
    .replace(/\s+/g, " ");
}

interface WishChipsProps {
  /** The text that was understood so, which the box may have left behind. */
  query: string;
  understood: Understood;
  hemisphere: Hemisphere;
  onChange: (query: string) => void;
}

/** Removing a chip takes its words out of the box, so the two cannot disagree. */
export function WishChips({ query, understood, hemisphere, onChange }: WishChipsProps): ReactNode {
  const locale = useLocale();
  const words = useMessages(common);
  return understood.wishes.map(({ filter, ranges }) => {
    const label = describeWish(filter, { ...locale, hemisphere });
    return (
      <Chip
        key={ranges[0]?.start}
        icon={X}
        pressed
        className={styles.wish}
        aria-label={words.remove(label)}
        onClick={() => onChange(without(query, ranges))}
      >
        {label}
      </Chip>
    );
  });
}

/** Says that a filter hides the plant of that name, that the hits are only near it, or which words were passed over. */
export function Remark({
  understood: { hidden, nearMiss, unmatched },
}: {
  understood: Understood;
}): ReactNode {
  const language = useLanguage();
  const t = useMessages(messages);
  const dangers = hidden
    ? dangerNotesOf(hidden, language)
        .filter(({ isLoud }) => isLoud)
        .map(({ text }) => text)
    : [];
  const remark = hidden
    ? t.hiddenByFilter([nameToText(formatCompleteName(hidden, { language })), ...dangers].join(", "))
    : (nearMiss && t.nearMiss(nearMiss)) || (unmatched.length > 0 && t.notUnderstood(unmatched.join(" ")));
  return remark && <p className={styles.remark}>{remark}</p>;
}
