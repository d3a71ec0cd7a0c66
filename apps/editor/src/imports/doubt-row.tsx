import { RANKS } from "@hortulus/shared";
import type { ImportTarget, NameCandidate, RowDoubt } from "@hortulus/shared";
import { Search } from "lucide-react";
import { useState } from "react";
import type { ReactNode } from "react";
import { useMessages } from "../i18n/language.ts";
import { PickerDialog } from "../picker/picker-dialog.tsx";
import { CandidateName } from "../plants/candidate-name.tsx";
import { Chip } from "../ui/chip.tsx";
import { rowKey, withChoices, withoutChoices } from "./corrections.ts";
import type { Correcting } from "./corrections.ts";
import styles from "./doubts.module.css";
import { messages } from "./messages.ts";
import { placeOf } from "./place-of.ts";

interface DoubtRowProps extends Correcting {
  into: ImportTarget;
  doubt: RowDoubt;
}

export function DoubtRow({ into, doubt, corrections, onChange }: DoubtRowProps): ReactNode {
  const t = useMessages(messages);
  const [isSearching, setIsSearching] = useState(false);
  const place = placeOf(doubt, t);
  const chosen = corrections.choices.get(rowKey(doubt))?.uniqueName;
  const choose = (uniqueName: string | null): void =>
    onChange(withChoices(corrections, [{ ...doubt, uniqueName }]));
  const toggling = (uniqueName: string | null): { pressed: boolean; onClick: () => void } => ({
    pressed: chosen === uniqueName,
    onClick: () =>
      chosen === uniqueName ? onChange(withoutChoices(corrections, [doubt])) : choose(uniqueName),
  });
  const isOffered = (candidate: NameCandidate): boolean => candidate.uniqueName === chosen;
  const searched = doubt.candidates.some(isOffered) ? null : chosen;
  const outcome = doubt.taken === null ? t.willBeSkipped : t.willBeGuessed(doubt.taken);

  return (
    <li className={styles.doubt}>
      <p>
        <strong>{doubt.text}</strong> <small>{place}</small>
      </p>
      <p>{doubt.message}</p>
      <div role="group" aria-label={`${place}: ${doubt.text}`}>
        {doubt.candidates.map((candidate) => (
          <Chip key={candidate.uniqueName} {...toggling(candidate.uniqueName)}>
            <CandidateName candidate={candidate} />
          </Chip>
        ))}
        <Chip
          icon={Search}
          pressed={Boolean(searched)}
          aria-haspopup="dialog"
          onClick={() => setIsSearching(true)}
        >
          {searched ?? t.otherPlant}
        </Chip>
        <Chip {...toggling(null)}>{t.skip}</Chip>
      </div>
      {/* Hidden and not removed, so that the rows below do not move under the pointer. */}
      <p className={chosen === undefined ? styles.open : styles.answered}>{outcome}</p>
      {isSearching && (
        <PickerDialog
          title={t.plantFor(doubt.text || place)}
          ranks={into === "catalogue" ? [...RANKS] : undefined}
          onPick={({ uniqueName }) => {
            choose(uniqueName);
            setIsSearching(false);
          }}
          onClose={() => setIsSearching(false)}
        />
      )}
    </li>
  );
}
