import type { RowReading } from "@hortulus/shared";
import type { ReactNode } from "react";
import { useMessages } from "../i18n/language.ts";
import { useLocale } from "../i18n/locale.ts";
import { PlantName } from "../plants/plant-name.tsx";
import { valueAsRead } from "./column-fields.ts";
import type { ValueField } from "./column-fields.ts";
import { columnMessages } from "./column-messages.ts";
import { messages } from "./messages.ts";
import styles from "./reading.module.css";

const lettersOf = (text: string): string => text.replaceAll(/\s/g, "").toLowerCase();

interface CellProps {
  typed: string;
  isUsed: boolean;
  fields: ValueField[];
  row: RowReading;
}

/** The value as it was read, above what was typed if that differs. */
export function Cell({ typed, isUsed, fields, row }: CellProps): ReactNode {
  const locale = useLocale();
  const t = useMessages(columnMessages);
  if (typed === "" || !isUsed || row.uniqueName === null) return <small>{typed}</small>;
  // Several columns share a packet's notes, so each shows only its own part.
  const read =
    fields.length > 0 && !fields.includes("notes") ? valueAsRead(fields, row.values, locale) : typed;
  if (lettersOf(read) === lettersOf(typed)) return <span>{read}</span>;
  return (
    <>
      {read ? <span>{read}</span> : <em>{t.notRead}</em>}
      <small>
        <span className="visually-hidden">{t.typed}</span> <q>{typed}</q>
      </small>
    </>
  );
}

export function RowPlant({
  row: { row, uniqueName },
  isGuess,
}: {
  row: RowReading;
  isGuess: boolean;
}): ReactNode {
  const t = useMessages(columnMessages);
  const { counts } = useMessages(messages);
  return (
    <div>
      <small>{row}</small>
      {uniqueName === null ? (
        <em>{counts.skipped}</em>
      ) : (
        <span>
          <PlantName plant={{ uniqueName }} form="unique" />
          {isGuess && <small className={styles.guess}>{t.guess}</small>}
        </span>
      )}
    </div>
  );
}
