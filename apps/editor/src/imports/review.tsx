import type { ImportReport, ImportTarget } from "@hortulus/shared";
import { ArrowDown } from "lucide-react";
import { useRef } from "react";
import type { ReactNode } from "react";
import { useMessages } from "../i18n/language.ts";
import { Button } from "../ui/button.tsx";
import { Checkbox } from "../ui/field.tsx";
import { PlantChanges, SeedChanges } from "./changes.tsx";
import { rowKey } from "./corrections.ts";
import type { Correcting } from "./corrections.ts";
import { Counts } from "./counts.tsx";
import { Doubts } from "./doubts.tsx";
import styles from "./imports.module.css";
import { messages } from "./messages.ts";
import { Problems } from "./problems.tsx";
import { Readings } from "./readings.tsx";

interface ReviewProps extends Correcting {
  into: ImportTarget;
  report: ImportReport;
}

const OPTIONS = { catalogue: ["existingOnly", "overwrite"], seeds: ["overwrite"] } as const;

export function Review(props: ReviewProps): ReactNode {
  const { into, report, corrections, onChange } = props;
  const t = useMessages(messages);
  const doubtsRef = useRef<HTMLElement>(null);
  const open = report.doubts.filter((doubt) => !corrections.choices.has(rowKey(doubt))).length;
  function goToDoubts(): void {
    doubtsRef.current?.focus({ preventScroll: true });
    doubtsRef.current?.scrollIntoView();
  }
  return (
    <>
      <Counts report={report}>
        {report.doubts.length > 0 && (
          <Button icon={ArrowDown} className={styles.toDoubts} onClick={goToDoubts}>
            {t.toDecide(open)}
          </Button>
        )}
      </Counts>
      <Readings {...props} />
      <Doubts
        ref={doubtsRef}
        into={into}
        doubts={report.doubts}
        corrections={corrections}
        onChange={onChange}
      />
      {report.changes && <PlantChanges changes={report.changes} />}
      {report.seedChanges && <SeedChanges changes={report.seedChanges} />}
      <Problems report={report} />
      <section>
        <h3>{t.options}</h3>
        <div>
          {OPTIONS[into].map((option) => (
            <Checkbox
              key={option}
              label={t[option]}
              checked={corrections[option] ?? false}
              onChange={({ target }) => onChange({ ...corrections, [option]: target.checked })}
            />
          ))}
        </div>
      </section>
    </>
  );
}
