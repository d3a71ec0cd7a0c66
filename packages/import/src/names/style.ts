import type { Language } from "@hortulus/shared";
import { citationAt, looseCitationAt } from "./authors.ts";
import type { KnownNames } from "./known-names.ts";
import { genusOf } from "./known-plant.ts";
import { isPlainlyLatin, latinStart } from "./latin-look.ts";
import type { NameStyle } from "./reading.ts";

/** In a shorter list, one odd name is too large a share to be a rare plant. */
const SCIENTIFIC_FROM_ROWS = 10;

export function shareOf(cells: readonly string[], test: (text: string) => unknown): number {
  return cells.length === 0 ? 0 : cells.filter(test).length / cells.length;
}

export function isBinomial(text: string, known: KnownNames): boolean {
  const start = latinStart(text, known);
  return start === "species" || start === "looks";
}

/** A species, or a genus that is no common name too. */
export function isLatin(text: string, known: KnownNames): boolean {
  const start = latinStart(text, known);
  return start === "genus"
    ? known.common.called(genusOf(text)).length === 0 || /['‘"]/.test(text)
    : start !== "none";
}

const isOnlyCommon = (text: string, known: KnownNames): boolean =>
  latinStart(text, known) === "none" && known.common.called(text).length > 0;

const afterBinomial = (text: string): string => text.replace(/^\S+\s+(?:[x×]\s*)?\p{Ll}\S*\s*/u, "");

function addsCommonNames(cells: readonly string[], known: KnownNames): boolean {
  const remarks = cells.flatMap(
    (text) => /^(?:\(|[-–—:,]\s)\s*([^().]+)\)?$/.exec(afterBinomial(text))?.[1] ?? [],
  );
  return (
    remarks.length * 2 > cells.length &&
    shareOf(remarks, (remark) => known.common.called(remark).length) >= 0.25
  );
}

/** Judges a column's habits from a sample of its filled cells. */
export function styleOf(
  cells: readonly string[],
  known: KnownNames,
  { isLatinColumn, language }: { isLatinColumn: boolean; language?: Language },
): NameStyle {
  const latin = shareOf(cells, (text) => isLatin(text, known));
  const binomials = cells.filter((text) => /^\p{L}+\s+\p{L}{3}/u.test(text));
  const cited = cells.filter((text) => {
    const rest = afterBinomial(text);
    return rest !== text && [citationAt, looseCitationAt].some((find) => find(rest)?.isSure);
  }).length;
  const raised = binomials.filter((text) => {
    const [, second = ""] = text.split(/\s+/);
    return (
      /^\p{Lu}/u.test(second) && (isBinomial(text, known) || (binomials.length > 2 && isPlainlyLatin(second)))
    );
  });
  return {
    kind:
      isLatinColumn && shareOf(cells, (text) => isOnlyCommon(text, known)) <= latin
        ? "latin"
        : latin >= 0.15
          ? "mixed"
          : "common",
    language,
    isScientific: cells.length >= SCIENTIFIC_FROM_ROWS && latin >= 0.85,
    citesAuthors: cited > 1 && cited * 2 >= cells.length,
    raisesEpithets:
      (raised.length > 0 && raised.length * 2 >= binomials.length) ||
      (raised.length > 2 && raised.length * 3 >= binomials.length),
    addsCommonNames: addsCommonNames(cells, known),
  };
}
