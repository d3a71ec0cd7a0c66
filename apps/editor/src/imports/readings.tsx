import type { ImportReport, ImportTarget } from "@hortulus/shared";
import { useMemo } from "react";
import type { ReactNode } from "react";
import { useMessages } from "../i18n/language.ts";
import { Button } from "../ui/button.tsx";
import { Notice } from "../ui/notice.tsx";
import { columnMessages } from "./column-messages.ts";
import { rowKey, tableKey, withField } from "./corrections.ts";
import type { Correcting } from "./corrections.ts";
import { Fold } from "./long-lists.tsx";
import { ReadingTable } from "./reading-table.tsx";

interface ReadingsProps extends Correcting {
  into: ImportTarget;
  report: ImportReport;
}

/** The first table of the files, and the others folded. */
export function Readings({ report, ...props }: ReadingsProps): ReactNode {
  const t = useMessages(columnMessages);
  const rows = Map.groupBy(report.preview, tableKey);
  const doubted = useMemo(() => new Set(report.doubts.map(rowKey)), [report]);
  const { corrections, onChange } = props;
  // A sheet whose names were switched off is passed over, and takes its menus with it.
  const lost = [...corrections.fields.keys()].filter(
    (key) => !report.columns.some((column) => column.key === key),
  );
  const restore = (): void =>
    onChange(lost.reduce((rest, key) => withField(rest, key, undefined), corrections));
  const [first, ...others] = [...Map.groupBy(report.columns, tableKey)].map(([key, columns]) => ({
    key,
    name: [columns[0]?.file, columns[0]?.sheet].filter(Boolean).join(", "),
    table: (
      <ReadingTable
        key={key}
        columns={columns}
        rows={rows.get(key) ?? []}
        ignored={report.ignoredColumns}
        doubted={doubted}
        {...props}
      />
    ),
  }));
  if (!first) return null;
  return (
    <section>
      <h3>{[t.reading, first.name].filter(Boolean).join(": ")}</h3>
      {first.table}
      {others.map(({ key, name, table }) => (
        <Fold key={key} summary={name}>
          {table}
        </Fold>
      ))}
      {lost.length > 0 && (
        <Notice action={<Button onClick={restore}>{t.restore}</Button>}>{t.lost(lost.join(", "))}</Notice>
      )}
    </section>
  );
}
