/** A name or message from a file must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}

export function printLines(lines: readonly string[]): void {
  if (lines.length > 0) console.log(lines.map(printable).join("\n"));
}

export const formatCount = (count: number): string => count.toLocaleString("en");
