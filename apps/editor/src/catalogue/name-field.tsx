import { MAX_TYPED_NAME_LENGTH } from "@hortulus/shared";
import type { NameCandidate } from "@hortulus/shared";
import { useEffect, useRef } from "react";
import type { ReactNode } from "react";
import { Link } from "../browser/router.tsx";
import { fieldName } from "../i18n/field-names.ts";
import { useLanguage, useMessages } from "../i18n/language.ts";
import { CandidateName } from "../plants/candidate-name.tsx";
import { Field, Input } from "../ui/field.tsx";
import { Notice } from "../ui/notice.tsx";
import styles from "./catalogue.module.css";
import { messages } from "./messages.ts";
import type { CheckedName } from "./use-checked-name.ts";

interface NameFieldProps {
  name: CheckedName;
  /** An existing plant is being opened in place of the dialog. */
  onLeave: () => void;
}

function Candidate({ candidate, name, onLeave }: NameFieldProps & { candidate: NameCandidate }): ReactNode {
  const t = useMessages(messages);
  if (candidate.id !== null) {
    return (
      <Link to={`/catalogue/${candidate.id}`} onClick={onLeave}>
        {t.open} <CandidateName candidate={candidate} />
      </Link>
    );
  }
  return (
    <label>
      <input
        type="radio"
        name="candidate"
        // Until the answer to the last key has come, these belong to another text.
        disabled={!name.isCurrent}
        checked={name.picked === candidate.uniqueName}
        onChange={() => name.pick(candidate.uniqueName)}
      />
      <CandidateName candidate={candidate} />
    </label>
  );
}

export function NameField({ name, onLeave }: NameFieldProps): ReactNode {
  const language = useLanguage();
  const t = useMessages(messages);
  const { check, needsPick, picked } = name;
  const input = useRef<HTMLInputElement>(null);
  // The form may be scrolled far down when Save is pressed.
  useEffect(() => {
    if (needsPick) input.current?.focus();
  }, [needsPick]);
  const isTaken = !check?.doubt && check?.candidates.some(({ id }) => id !== null);
  const warning = isTaken ? t.nameIsTaken : check?.doubt;
  const stored = warning ? picked : check?.uniqueName;
  const canPick = check?.candidates.some(({ id }) => id === null);
  return (
    <div className={styles.name}>
      <Field
        label={fieldName("uniqueName", language)}
        hint={stored ? t.becomes(stored) : t.nameHint}
        error={needsPick ? (canPick ? t.pickName : t.changeName) : undefined}
      >
        <Input
          ref={input}
          required
          autoComplete="off"
          spellCheck={false}
          maxLength={MAX_TYPED_NAME_LENGTH}
          value={name.text}
          onChange={({ target }) => name.type(target.value)}
        />
      </Field>
      <div aria-live="polite">
        {warning && (
          <Notice tone="warning">
            <p>{warning}</p>
            {check?.candidates.map((candidate) => (
              <Candidate key={candidate.uniqueName} candidate={candidate} name={name} onLeave={onLeave} />
            ))}
          </Notice>
        )}
      </div>
    </div>
  );
}
