import type { ImportTarget, RowChoice, RowDoubt } from "@hortulus/shared";
import { useMemo } from "react";
import type { ReactNode, Ref } from "react";
import { useMessages } from "../i18n/language.ts";
import { Button } from "../ui/button.tsx";
import { firstSuggestions, rowKey, unaskedChoices, withChoices, withoutChoices } from "./corrections.ts";
import type { Correcting } from "./corrections.ts";
import { DoubtRow } from "./doubt-row.tsx";
import styles from "./doubts.module.css";
import { LongList } from "./long-lists.tsx";
import { messages } from "./messages.ts";

interface DoubtsProps extends Correcting {
  into: ImportTarget;
  doubts: RowDoubt[];
}

function AlikeDoubts({ doubts, ...props }: DoubtsProps): ReactNode {
  const t = useMessages(messages);
  const { corrections, onChange } = props;
  const suggestions = firstSuggestions(doubts, corrections);
  const hasChoices = doubts.some((doubt) => corrections.choices.has(rowKey(doubt)));
  const answerAll = (): void =>
    onChange(
      suggestions.length > 0 ? withChoices(corrections, suggestions) : withoutChoices(corrections, doubts),
    );
  return (
    <div className={styles.kind}>
      {doubts.length > 1 && (
        <header>
          <strong>{t.alikeRows(doubts.length)}</strong>
          {(suggestions.length > 0 || hasChoices) && (
            <Button onClick={answerAll}>
              {suggestions.length > 0 ? t.takeFirst(suggestions.length) : t.clearChoices}
            </Button>
          )}
        </header>
      )}
      <LongList items={doubts} first={5}>
        {(doubt) => <DoubtRow key={rowKey(doubt)} doubt={doubt} {...props} />}
      </LongList>
    </div>
  );
}

export function Doubts({ ref, doubts, ...props }: DoubtsProps & { ref: Ref<HTMLElement> }): ReactNode {
  const t = useMessages(messages);
  const { corrections } = props;
  const kinds = useMemo(() => {
    const asDoubt = ({ uniqueName, ...place }: RowChoice): RowDoubt => ({
      ...place,
      text: "",
      code: "",
      message: t.stillChosen,
      candidates: [],
      taken: uniqueName,
    });
    return [
      ...Map.groupBy([...doubts, ...unaskedChoices(doubts, corrections).map(asDoubt)], ({ code }) => code),
    ];
  }, [doubts, corrections, t]);
  if (kinds.length === 0) return null;
  return (
    <section ref={ref} tabIndex={-1} aria-label={t.doubts} className={styles.doubts}>
      <h3>{t.doubts}</h3>
      {kinds.map(([code, alike]) => (
        <AlikeDoubts key={code} doubts={alike} {...props} />
      ))}
    </section>
  );
}
