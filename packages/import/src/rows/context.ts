import type { LengthUnit, RowChoice } from "@hortulus/shared";
import type { KnownNames } from "../names/known-names.ts";
import type { TableReport } from "./table-report.ts";

export interface RowsContext {
  known: KnownNames;
  report: TableReport;
  /** By row number. */
  choices: ReadonlyMap<number, RowChoice>;
  lengthUnit?: LengthUnit;
}
