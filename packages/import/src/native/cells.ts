// A spreadsheet runs a cell that starts with one of = + - @. An apostrophe before it keeps it text.
// Text that starts like a guarded cell gets one more, so that taking one off is always right.
const NEEDS_GUARD = /^'*[=+\-@]/;
const GUARD = /^'(?='*[=+\-@])/;

/** A value as the native format writes it. */
export function toCell(value: string | readonly string[]): string {
  const text =
    typeof value === "string"
      ? value.replaceAll("\\", "\\\\")
      : value.map((item) => item.replace(/[\\|]/g, "\\$&")).join("|");
  return NEEDS_GUARD.test(text) ? `'${text}` : text;
}

const unescape = (text: string): string => text.replace(/\\([\\|])/g, "$1");

export function cellToText(cell: string): string {
  return unescape(cell.replace(GUARD, ""));
}

export function cellToList(cell: string): string[] {
  const items = cell.replace(GUARD, "").match(/(?:\\[\\|]|[^|])+/g) ?? [];
  return items.map((item) => unescape(item).trim()).filter((item) => item !== "");
}
