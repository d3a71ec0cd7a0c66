import { isDeepStrictEqual } from "node:util";
import { printTable } from "../table.ts";
import { isRight } from "./cases.ts";
import type { Entry, Trial } from "./trial.ts";

const fixed = (value: number | null | undefined, digits = 1): string => value?.toFixed(digits) ?? "";

function accuracy({ cases, searches }: Entry, kind?: string): string {
  const passes = cases.flatMap((item, index) =>
    kind && item.kind !== kind ? [] : isRight(item, searches.results[index] ?? []),
  );
  return passes.length === 0 ? "" : `${fixed((100 * passes.filter(Boolean).length) / passes.length)}%`;
}

export function printTrial(trial: Trial): void {
  const { plantCount, ours, plain, miniSearch } = trial;
  const entries = [...ours, plain, miniSearch];
  const row = (label: string, cell: (entry: Entry) => string): string[] => [label, ...entries.map(cell)];
  const kinds = [...new Set(miniSearch.cases.map(({ kind }) => kind))];
  console.log();
  printTable([
    row(`${plantCount.toLocaleString("en")} plants`, ({ contender }) => contender.name),
    row("cases", ({ cases }) => String(cases.length)),
    ...kinds.map((kind) => row(`  ${kind}`, (entry) => accuracy(entry, kind))),
    row("right", (entry) => accuracy(entry)),
    row("mean, ms", ({ searches }) => fixed(searches.mean, 2)),
    row("p95, ms", ({ searches }) => fixed(searches.p95, 2)),
    row("keystroke mean, ms", ({ keystrokes }) => fixed(keystrokes.mean, 2)),
    row("keystroke p95, ms", ({ keystrokes }) => fixed(keystrokes.p95, 2)),
    row("memory, MB", ({ contender }) => fixed(contender.memory(), 0)),
    ["byId mean, ms", ...ours.map(({ byId }) => fixed(byId.mean, 2))],
    ["import, s", ...ours.map(({ contender }) => fixed(contender.imported.seconds))],
    ["import peak, MB", ...ours.map(({ contender }) => fixed(contender.imported.peakMegabytes, 0))],
    ["keystroke p95 / byId", ...ours.map(({ keystrokes, byId }) => fixed(keystrokes.p95 / byId.mean))],
  ]);

  const [first, second] = ours;
  if (first)
    console.log(`Plain query / ${first.contender.name}: ${fixed(plain.searches.mean / first.searches.mean)}`);
  if (first && second) {
    const differing = first.searches.results.filter(
      (found, index) => !isDeepStrictEqual(found, second.searches.results[index]),
    );
    console.log(`Embedded / server: ${fixed(second.searches.mean / first.searches.mean)}`);
    console.log(`Cases that the two answer differently: ${differing.length}`);
  }
}

export function printGrowth(small: Trial, large: Trial): void {
  const ratios = (figure: (entry: Trial["ours"][number]) => number): string[] =>
    large.ours.map((entry, index) => fixed(figure(entry) / figure(small.ours[index] ?? entry)));
  console.log();
  printTable([
    [
      `${large.plantCount} / ${small.plantCount} plants`,
      ...large.ours.map(({ contender }) => contender.name),
    ],
    ["mean search time", ...ratios(({ searches }) => searches.mean)],
    ["import time", ...ratios(({ contender }) => contender.imported.seconds)],
  ]);
}

export function printMisses({ cases, searches }: Entry): void {
  for (const [index, item] of cases.entries()) {
    const found = searches.results[index] ?? [];
    if (!isRight(item, found))
      console.log(
        `${item.kind}: "${item.query}" gave ${found[0] ?? "nothing"}, not ${item.expect[0] ?? "nothing"}`,
      );
  }
}
