import type { ImportProblem, RowDoubt } from "./report.ts";

/** Problems of one kind in one column, so that a thousand of them can be told in a line. */
export function groupAlikeProblems(
  problems: readonly ImportProblem[],
): { first: ImportProblem; others: ImportProblem[] }[] {
  const kinds = Map.groupBy(problems, ({ file, column, code }) => JSON.stringify([file, column, code]));
  return [...kinds.values()].flatMap(([first, ...others]) => (first ? { first, others } : []));
}

/** The same for a doubt and for the problem that tells of it. */
export const doubtKey = ({ file, sheet, row, code }: ImportProblem | RowDoubt): string =>
  JSON.stringify([file, sheet, row, code]);
