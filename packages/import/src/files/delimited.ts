import { CsvError, parse } from "csv-parse/sync";
import type { Options } from "csv-parse/sync";
import { MAX_CELL_LENGTH, MAX_ROWS } from "../limits.ts";
import { UnreadableFileError } from "../plant-file.ts";
import type { Grid, RateHeader } from "./grid.ts";
import { openQuote, rowTooLong } from "./messages.ts";

const DELIMITERS = [",", ";", "\t", "|"];
/** Enough rows to get past a title and see the header. */
const SAMPLE_ROWS = 60;

const FORGIVING: Options = {
  record_delimiter: ["\r\n", "\n", "\r"],
  relax_column_count: true,
  relax_quotes: true,
  ltrim: true,
  max_record_size: 4 * MAX_CELL_LENGTH,
};

export function parseDelimited(text: string, options: Options): string[][] {
  try {
    return parse(text, { ...FORGIVING, to: MAX_ROWS + SAMPLE_ROWS, ...options });
  } catch (cause) {
    if (!(cause instanceof CsvError)) throw cause;
    const row = Number(cause.records) + 1;
    const problem = cause.code === "CSV_MAX_RECORD_SIZE" ? rowTooLong(row) : openQuote(row);
    throw new UnreadableFileError(problem, { cause });
  }
}

/** The delimiter is the one that gives the best header, as `rate` sees it, and else the most cells. */
export function readDelimited(text: string, rate: RateHeader): Grid {
  // Excel reads this line as an instruction and does not show it.
  const [instruction = "", declared] = /^"?sep=(.)"?[ \t]*(?:\r\n|\n|\r)/i.exec(text) ?? [];
  const body = text.slice(instruction.length);
  const samples = DELIMITERS.map((delimiter) => {
    const rows = parse(body.slice(0, 200_000), {
      ...FORGIVING,
      delimiter,
      to: SAMPLE_ROWS,
      skip_records_with_error: true,
    });
    return { delimiter, rating: rate(rows), width: rows[0]?.length ?? 0 };
  });
  const [best] = samples.sort((a, b) => b.rating - a.rating || b.width - a.width);
  return { rows: parseDelimited(body, { delimiter: declared ?? best?.delimiter }), firstRow: 1 };
}
