/** A name or message from a file must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}

export function printLines(lines: readonly string[]): void {
  if (lines.length > 0) console.log(lines.map(printable).join("\n"));
}

export const formatCount = (count: number): string => count.toLocaleString("en");

/** One word for a POSIX shell, whatever it holds. Double quotes where they are safe, as a cultivar has single ones. */
export function shellWord(text: string): string {
  return /["$`\\!]/.test(text) ? `'${text.replaceAll("'", String.raw`'\''`)}'` : `"${text}"`;
}
