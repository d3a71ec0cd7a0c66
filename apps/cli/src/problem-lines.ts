import { doubtKey, groupAlikeProblems } from "@hortulus/shared";
import type { ImportProblem, ImportReport, RowDoubt } from "@hortulus/shared";
import { formatChoice } from "./row-choices.ts";
import { formatCount, shellWord } from "./terminal.ts";

/** Up to this many problems of one kind are each given a line. */
const LISTED_IN_FULL = 5;
const MAX_DOUBTS = 20;
const MAX_CANDIDATES = 5;

export function placeOf({ file, sheet, row = null, column }: Partial<ImportProblem>): string {
  const parts = [
    file,
    sheet && `sheet "${sheet}"`,
    row !== null && `row ${row}`,
    column && `column "${column}"`,
  ];
  return parts.filter(Boolean).join(", ");
}

const problemLine = (problem: ImportProblem): string =>
  `${problem.severity}: ${placeOf(problem) || "file"}: ${problem.message}`;

function groupedLines(problems: readonly ImportProblem[]): string[] {
  return groupAlikeProblems(problems).flatMap(({ first, others }) => {
    if (others.length < LISTED_IN_FULL) return [first, ...others].map(problemLine);
    const rows = others.slice(0, 3).flatMap(({ row }) => row ?? []);
    return `${problemLine(first)} (${formatCount(others.length)} more like it${rows.length > 0 ? `: rows ${rows.join(", ")}, …` : ""})`;
  });
}

/** A line holds nothing but its flag and a comment, so that all of it may be pasted. */
function choiceLines(doubt: RowDoubt): string[] {
  const line = (uniqueName: string | null, commonName: string | null = null): string => {
    const notes = [commonName, uniqueName === doubt.taken && "as it was read"].filter(Boolean).join(", ");
    return `  --choose ${shellWord(formatChoice({ ...doubt, uniqueName }))}${notes && `  # ${notes}`}`;
  };
  const candidates = doubt.candidates
    .slice(0, MAX_CANDIDATES)
    .map(({ uniqueName, commonName }) => line(uniqueName, commonName));
  return [...candidates, line(null)];
}

/** The problems, and last those that a choice can answer. A doubt that was answered has no problem. */
export function problemLines({ problems, doubts }: ImportReport): string[] {
  const doubtsByKey = new Map(doubts.map((doubt) => [doubtKey(doubt), doubt]));
  const open = problems.flatMap((problem) => {
    const doubt = doubtsByKey.get(doubtKey(problem));
    return doubt ? { problem, doubt } : [];
  });
  const lines = [
    ...groupedLines(problems.filter((problem) => !doubtsByKey.has(doubtKey(problem)))),
    ...open
      .slice(0, MAX_DOUBTS)
      .flatMap(({ problem, doubt }) => [problemLine(problem), ...choiceLines(doubt)]),
  ];
  if (open.length > MAX_DOUBTS)
    lines.push(`And ${formatCount(open.length - MAX_DOUBTS)} more in doubt: --json lists them all.`);
  if (open.length > 0)
    lines.push("To answer a doubt, import again with one of its --choose, or with another Latin name in it.");
  return lines;
}
