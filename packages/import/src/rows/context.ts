import type { LengthUnit, RowChoice } from "@hortulus/shared";
import type { KnownNames } from "../names/known-names.ts";
import type { Row } from "../tables/table.ts";
import type { TableReport } from "./table-report.ts";

export interface RowsContext {
  known: KnownNames;
  report: TableReport;
  /** By row number. */
  choices: ReadonlyMap<number, RowChoice>;
  lengthUnit?: LengthUnit;
  /** Whether a row has empty cells past the header's end, where other rows have none. */
  isOverlong?: (row: Row) => boolean;
}
