import { groupAlikeProblems } from "@hortulus/shared";
import type { ImportProblem, ImportReport, PlantChange } from "@hortulus/shared";
import type { ReactNode } from "react";
import { fieldName } from "../i18n/field-names.ts";
import { formatNumber } from "../i18n/format.ts";
import { useLanguage, useMessages } from "../i18n/language.ts";
import { formatValue } from "../plants/fields.ts";
import { PlantName } from "../plants/plant-name.tsx";
import styles from "./catalogue.module.css";
import { messages } from "./messages.ts";

const COUNTS = ["read", "created", "updated", "unchanged", "skipped"] as const;
/** Lines of one list. The command's `--json` gives them all. */
const MAX_LINES = 100;

function Problem({ problem: { file, sheet, row, column, message } }: { problem: ImportProblem }): ReactNode {
  const t = useMessages(messages);
  return (
    <>
      <strong>{[file, sheet, row !== null && t.row(row), column].filter(Boolean).join(", ")}</strong>{" "}
      <span lang="en">{message}</span>
    </>
  );
}

function AlikeProblems({ first, others }: { first: ImportProblem; others: ImportProblem[] }): ReactNode {
  const t = useMessages(messages);
  return (
    <li>
      <Problem problem={first} />
      {others.length > 0 && (
        <details>
          <summary>{t.moreAlike(others.length)}</summary>
          {others.slice(0, MAX_LINES).map((problem, index) => (
            <p key={index}>
              <Problem problem={problem} />
            </p>
          ))}
        </details>
      )}
    </li>
  );
}

function Change({ change: { uniqueName, action, fields } }: { change: PlantChange }): ReactNode {
  const language = useLanguage();
  const t = useMessages(messages);
  const values = fields.map(
    ({ field, from, to }) =>
      `${fieldName(field, language)}: ${[from, to]
        .map((value) => formatValue(field, value, language))
        .filter(Boolean)
        .join(" → ")}`,
  );
  return (
    <li>
      <strong>
        <PlantName plant={{ uniqueName }} form="unique" /> (
        {t.counts[action === "create" ? "created" : "updated"]})
      </strong>{" "}
      {values.join("; ")}
    </li>
  );
}

export function ImportReportView({ report }: { report: ImportReport }): ReactNode {
  const language = useLanguage();
  const t = useMessages(messages);
  const { problems, changes = [] } = report;
  return (
    <div className={styles.report}>
      <p className={styles.counts}>
        {COUNTS.map((count) => (
          <span key={count}>
            <strong>{formatNumber(report[count], language)}</strong> {t.counts[count]}
          </span>
        ))}
      </p>
      {problems.length > 0 && (
        <section>
          <h3>{t.problems}</h3>
          <ul>
            {groupAlikeProblems(problems).map((group, index) => (
              <AlikeProblems key={index} {...group} />
            ))}
          </ul>
        </section>
      )}
      {changes.length > 0 && (
        <section>
          <h3>{t.changes}</h3>
          <ul>
            {changes.slice(0, MAX_LINES).map((change) => (
              <Change key={change.uniqueName} change={change} />
            ))}
            {changes.length > MAX_LINES && <li>{t.more(changes.length - MAX_LINES)}</li>}
          </ul>
        </section>
      )}
    </div>
  );
}
