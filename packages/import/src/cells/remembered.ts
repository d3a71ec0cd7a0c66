import type { Cell } from "./cell.ts";

const MOST_ENTRIES = 2000;
const LONGEST_TEXT = 200;

/** A column repeats a few wordings, so each is parsed once. Callers must not change a result. */
export function remembered<Result extends object>(parse: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    if (text.length > LONGEST_TEXT) return parse(text);
    if (results.size >= MOST_ENTRIES) results.clear();
    const result = results.get(text) ?? parse(text);
    results.set(text, result);
    return result;
  };
}

/** The same for a reader that does not look at the row's plant. Its warnings are given each time. */
export function rememberedReader<Value>(
  read: (text: string, cell: Cell) => Value,
): (text: string, cell: Cell) => Value {
  type Reading = { value: Value; warnings: Parameters<Cell["warn"]>[] };
  const bySetting = new Map<string, (text: string) => Reading>();
  const readerWith = ({ unit, countsHalfMonths }: Cell): ((text: string) => Reading) =>
    remembered((text) => {
      const warnings: Reading["warnings"] = [];
      const warn: Cell["warn"] = (...warning) => warnings.push(warning);
      return { value: read(text, { name: null, unit, countsHalfMonths, warn }), warnings };
    });
  return (text, cell) => {
    const setting = `${cell.unit} ${cell.countsHalfMonths}`;
    const find = bySetting.get(setting) ?? readerWith(cell);
    bySetting.set(setting, find);
    const { value, warnings } = find(text);
    for (const warning of warnings) cell.warn(...warning);
    return value;
  };
}
