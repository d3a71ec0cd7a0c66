import { doubtKey, groupAlikeProblems } from "@hortulus/shared";
import type { ImportProblem, ImportReport } from "@hortulus/shared";
import { CircleAlert, TriangleAlert } from "lucide-react";
import { useMemo } from "react";
import type { ReactNode } from "react";
import { useMessages } from "../i18n/language.ts";
import styles from "./imports.module.css";
import { Fold, LongList } from "./long-lists.tsx";
import { messages } from "./messages.ts";
import { placeOf } from "./place-of.ts";
import { withoutFlags } from "./without-flags.ts";

/** Without the doubts, which are asked elsewhere. What was lost comes before what is worth a look. */
function otherProblems({ problems, doubts }: ImportReport): ImportProblem[] {
  const asked = new Set(doubts.map(doubtKey));
  const others = problems.filter((problem) => !asked.has(doubtKey(problem)));
  const { error = [], warning = [] } = Object.groupBy(others, ({ severity }) => severity);
  return [...error, ...warning];
}

export function Problems({ report }: { report: ImportReport }): ReactNode {
  const t = useMessages(messages);
  const kinds = useMemo(() => groupAlikeProblems(otherProblems(report)), [report]);
  if (kinds.length === 0) return null;
  const tell = (problem: ImportProblem): ReactNode => (
    <p>
      <strong>{placeOf(problem, t)}</strong> {withoutFlags(problem.message)}
    </p>
  );
  return (
    <section>
      <h3>{t.problems}</h3>
      <LongList items={kinds}>
        {({ first, others }) => {
          const Icon = first.severity === "error" ? CircleAlert : TriangleAlert;
          return (
            <li key={JSON.stringify([first.file, first.column, first.code])} className={styles.problem}>
              <Icon
                size={16}
                role="img"
                aria-label={t.severities[first.severity]}
                className={styles[first.severity]}
              />
              <div>
                {tell(first)}
                {others.length > 0 && (
                  <Fold summary={t.moreAlike(others.length)}>
                    <LongList items={others}>
                      {(problem, index) => <li key={index}>{tell(problem)}</li>}
                    </LongList>
                  </Fold>
                )}
              </div>
            </li>
          );
        }}
      </LongList>
    </section>
  );
}
