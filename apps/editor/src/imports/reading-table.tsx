import type { ColumnReading, ImportTarget, RowReading } from "@hortulus/shared";
import { useState } from "react";
import type { ReactNode } from "react";
import { useMessages } from "../i18n/language.ts";
import { Checkbox } from "../ui/field.tsx";
import { SheetTable } from "../ui/sheet-page.tsx";
import { fieldsShownFor } from "./column-fields.ts";
import { ColumnMenus } from "./column-menus.tsx";
import { columnMessages } from "./column-messages.ts";
import { rowKey } from "./corrections.ts";
import type { Correcting } from "./corrections.ts";
import { Cell, RowPlant } from "./reading-cells.tsx";
import styles from "./reading.module.css";

/** In a wider table, the unused columns would bury the others. */
const FEW_COLUMNS = 6;

const BARE_NUMBERS = /^\d[\d\s.,–-]*$/;

/** Whether the column has a number that gave no value, as it does without a unit. */
function lacksUnit(rows: RowReading[], { field }: ColumnReading, index: number): boolean {
  if (field !== "height" && field !== "spread" && field !== "amount") return false;
  return rows.some(
    ({ uniqueName, cells, values }) =>
      uniqueName !== null && BARE_NUMBERS.test(cells[index] ?? "") && (values[field] ?? null) === null,
  );
}

interface ReadingTableProps extends Correcting {
  into: ImportTarget;
  columns: ColumnReading[];
  rows: RowReading[];
  /** The report's `ignoredColumns`. */
  ignored: string[];
  /** The doubtful rows, by `rowKey`. */
  doubted: ReadonlySet<string>;
}

export function ReadingTable({ columns, rows, ignored, doubted, ...props }: ReadingTableProps): ReactNode {
  const t = useMessages(columnMessages);
  const [showsUnused, setShowsUnused] = useState(false);
  const all = columns.map((column, index) => ({
    column,
    index,
    title: column.header || t.untitled(index + 1),
    needsUnit: lacksUnit(rows, column, index),
    isUsed: column.field !== null || (column.header !== "" && !ignored.includes(column.header)),
  }));
  // A column that was just switched off stays under the pointer.
  const { shown = [], unused = [] } = Object.groupBy(all, ({ column, isUsed }) =>
    isUsed || props.corrections.fields.has(column.key) || all.length <= FEW_COLUMNS ? "shown" : "unused",
  );
  const shownColumns = showsUnused ? all : shown;
  return (
    <div className={styles.reading}>
      {shownColumns.length > 1 && <p className={styles.sideways}>{t.sideways}</p>}
      <SheetTable label={t.reading}>
        <thead>
          <tr>
            <th scope="col">{t.plant}</th>
            {shownColumns.map(({ index, ...heading }) => (
              <th key={index} scope="col">
                <strong>{heading.title}</strong>
                <ColumnMenus {...heading} {...props} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.row}>
              <th scope="row">
                <RowPlant
                  row={row}
                  isGuess={doubted.has(rowKey(row)) && !props.corrections.choices.has(rowKey(row))}
                />
              </th>
              {shownColumns.map(({ column, index, isUsed }) => (
                <td key={index}>
                  <Cell
                    typed={row.cells[index] ?? ""}
                    isUsed={isUsed}
                    fields={fieldsShownFor(column.field, columns)}
                    row={row}
                  />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </SheetTable>
      {unused.length > 0 && (
        <div className={styles.unused}>
          <p>
            {t.unusedColumns(unused.length)} {unused.map(({ title }) => title).join(", ")}
          </p>
          <Checkbox
            label={t.showUnused}
            checked={showsUnused}
            onChange={({ target }) => setShowsUnused(target.checked)}
          />
        </div>
      )}
    </div>
  );
}
