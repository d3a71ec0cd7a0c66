import type { NameCandidate } from "@hortulus/shared";
import type { ReactNode } from "react";
import { useMessages } from "../i18n/language.ts";
import styles from "./details.module.css";
import { messages } from "./messages.ts";
import { PlantName } from "./plant-name.tsx";

/** A plant that a name may mean, marked if the catalogue does not have it yet. */
export function CandidateName({ candidate }: { candidate: NameCandidate }): ReactNode {
  const t = useMessages(messages);
  return (
    <span>
      <PlantName plant={candidate} form="unique" />
      {candidate.commonName && ` · ${candidate.commonName}`}{" "}
      {candidate.id === null && <span className={styles.new}>{t.isNew}</span>}
    </span>
  );
}
