import { COLUMN_FIELDS, columnName } from "@hortulus/shared";
import type { ColumnField, ColumnUnit, ImportTarget, ReadOptions } from "@hortulus/shared";
import { plainText } from "../cells/markup.ts";
import { wordKey } from "../cells/words.ts";
import type { KnownNames } from "../names/known-names.ts";
import { UnreadableFileError } from "../plant-file.ts";
import { rewritten } from "../tables/layout.ts";
import type { Judgement } from "../tables/layout.ts";
import type { Cells, Row, Table } from "../tables/table.ts";
import type { Wording } from "../wording.ts";
import { meaningOf } from "./meaning.ts";
import type { Meaning } from "./meaning.ts";
import { noSuchField, why } from "./messages.ts";

const SAMPLE_SIZE = 200;
/** Characters of a cell that tell what it is. */
const SAMPLE_LENGTH = 500;

/** A column that is being judged. */
export class SurveyedColumn {
  readonly index: number;
  /** Empty if it has none. */
  readonly header: string;
  readonly meaning: Meaning | undefined;
  /** Without HTML. */
  readonly cells: Cells;
  judgement?: Judgement;
  /** The one that the user chose. */
  unit?: ColumnUnit;
  readonly #table: Table;
  #rows?: Row[];
  #sample?: readonly string[];

  constructor(table: Table, index: number, target: ImportTarget) {
    this.#table = table;
    this.index = index;
    this.header = table.headers[index] ?? "";
    this.meaning = meaningOf(this.header, target);
    this.cells = rewritten(table.at(index), plainText);
  }

  /** Rows in which it is filled, from all over the table. */
  get rows(): Row[] {
    if (this.#rows) return this.#rows;
    const filled = this.#table.rows.filter(({ cells }) => cells[this.index]);
    const step = Math.ceil(filled.length / SAMPLE_SIZE);
    return (this.#rows = filled.filter(
      (row, position) => position % step === 0 && this.cells.text(row) !== "",
    ));
  }

  get sample(): readonly string[] {
    return (this.#sample ??= this.rows.map((row) => this.cells.text(row).slice(0, SAMPLE_LENGTH)));
  }

  get isChosen(): boolean {
    return this.judgement?.why === why.chosen;
  }

  readAs(field: ColumnField | null, reason: Wording, more?: Partial<Judgement>): void {
    this.judgement = { field, why: reason, ...more };
  }
}

function fieldNamed(name: string, target: ImportTarget): ColumnField | null {
  if (name === "ignore") return null;
  // A common name whose language is left to the cells.
  if (wordKey(name) === "commonname") return "name";
  const fields: readonly ColumnField[] = COLUMN_FIELDS[target];
  const field = fields.find((known) => wordKey(known) === wordKey(name));
  if (field) return field;
  throw new UnreadableFileError(noSuchField(name, fields.map(columnName)));
}

/** A table's columns, of which those that the user mapped are judged already. */
export class Survey {
  readonly table: Table;
  readonly known: KnownNames;
  readonly target: ImportTarget;
  readonly columns: SurveyedColumn[];

  constructor(table: Table, { map = {}, units = {}, into = "catalogue" }: ReadOptions, known: KnownNames) {
    this.table = table;
    this.known = known;
    this.target = into;
    this.columns = table.headers.map((_, index) => new SurveyedColumn(table, index, into));
    for (const [key, name] of Object.entries(map)) {
      const field = fieldNamed(name, into);
      this.columns[table.indexOf(key)]?.readAs(field, why.chosen);
    }
    for (const [key, unit] of Object.entries(units)) {
      const column = this.columns[table.indexOf(key)];
      if (column) column.unit = unit;
    }
  }

  /** The columns that are not judged yet. */
  get open(): SurveyedColumn[] {
    return this.columns.filter(({ judgement }) => judgement === undefined);
  }

  all(...fields: ColumnField[]): SurveyedColumn[] {
    return this.columns.filter(({ judgement }) => fields.some((field) => field === judgement?.field));
  }

  first(...fields: ColumnField[]): SurveyedColumn | undefined {
    return this.all(...fields)[0];
  }

  /** The open columns whose header has one of these meanings. */
  headed(...roles: Meaning["role"][]): SurveyedColumn[] {
    return this.open.filter(({ meaning }) => meaning && roles.includes(meaning.role));
  }
}

/** The column that scores highest, if it reaches `least`. Of equals, the first. */
export function best(
  columns: readonly SurveyedColumn[],
  score: (column: SurveyedColumn) => number,
  least: number,
): { column: SurveyedColumn; share: number } | undefined {
  const [top] = columns.map((column) => ({ column, share: score(column) })).sort((a, b) => b.share - a.share);
  return top && top.share >= least ? top : undefined;
}
