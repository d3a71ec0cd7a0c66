/** Each row is a label and its figures. */
export function printTable(rows: string[][]): void {
  for (const [label = "", ...cells] of rows)
    console.log(label.padEnd(24) + cells.map((cell) => cell.padStart(13)).join(""));
}
