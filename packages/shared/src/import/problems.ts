import type { ImportProblem } from "./report.ts";

/** Problems of one kind in one column, so that a thousand of them can be told in a line. */
export function groupAlikeProblems(
  problems: readonly ImportProblem[],
): { first: ImportProblem; others: ImportProblem[] }[] {
  const kinds = Map.groupBy(problems, ({ file, column, code }) => JSON.stringify([file, column, code]));
  return [...kinds.values()].flatMap(([first, ...others]) => (first ? { first, others } : []));
}
