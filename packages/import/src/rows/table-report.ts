import type { ImportProblem, Language, RowDoubt } from "@hortulus/shared";
import type { Finding } from "../wording.ts";

/** Where a finding is. Null for the file or the row as a whole. */
export interface Place {
  row: number | null;
  column: string | null;
}

/** Gathers what there is to tell about one table, in the reader's language. */
export class TableReport {
  readonly problems: ImportProblem[] = [];
  readonly doubts: RowDoubt[] = [];
  readonly language: Language;
  /** To spread into whatever belongs to this table. */
  readonly inSheet: { sheet?: string };

  constructor(language: Language, sheet?: string) {
    this.language = language;
    this.inSheet = sheet === undefined ? {} : { sheet };
  }

  add(severity: ImportProblem["severity"], place: Place, { code, wording }: Finding): void {
    this.problems.push({ ...place, severity, message: wording[this.language], code, ...this.inSheet });
  }
}
