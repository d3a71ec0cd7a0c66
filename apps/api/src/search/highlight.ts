import type { SearchMatch } from "@hortulus/shared";
import { spell } from "./fold.ts";
import type { Query } from "./query.ts";

type Range = SearchMatch["ranges"][number];

/** The text folded as the search folds it, and for each folded letter where it came from. */
function foldWithOrigins(text: string): { folded: string; origins: Range[] } {
  let folded = " ";
  const origins: Range[] = [{ start: 0, end: 0 }];
  for (const { 0: character, index: start } of text.matchAll(/\P{M}\p{M}*/gu)) {
    const end = start + character.length;
    for (const letter of spell(character)
      .replace(/[^\p{L}\p{N}]/gu, " ")
      .split("")) {
      const previous = origins.at(-1);
      if (previous && letter === "e" && /[aou]$/.test(folded)) {
        previous.end = end;
      } else {
        folded += letter;
        origins.push({ start, end });
      }
    }
  }
  return { folded: `${folded} `, origins };
}

/** Where the first of the forms stands, preferring a whole word, then a word's start. */
function locate(folded: string, forms: string[]): Range | undefined {
  // A form may run across the gaps of a name that is written in several words.
  const patterns = forms.map((form) => form.replace(/(?<=.)(?=.)/gu, " *"));
  for (const [before, after] of [
    ["(?<= )", "(?= )"],
    ["(?<= )", ""],
    ["", ""],
  ]) {
    for (const pattern of patterns) {
      const match = new RegExp(`${before}${pattern}${after}`, "u").exec(folded);
      if (match) return { start: match.index, end: match.index + match[0].length };
    }
  }
  return undefined;
}

/** The stretches of a matched name that the query's words stand for. */
export function matchedRanges(text: string, { words, joined }: Query): Range[] {
  const { folded, origins } = foldWithOrigins(text);
  const whole = words.length > 1 ? locate(folded, [joined]) : undefined;
  let unclaimed = folded;
  const claim = (forms: string[]): Range | undefined => {
    const place = locate(unclaimed, forms);
    if (place)
      unclaimed = unclaimed.slice(0, place.start).padEnd(place.end, "#") + unclaimed.slice(place.end);
    return place;
  };
  // Long words choose first, so that the initial in "A. alba" is left the genus.
  const places = whole
    ? [whole]
    : words
        .toSorted((a, b) => b.text.length - a.text.length)
        .flatMap(
          (word) =>
            claim([word.text, ...word.inflections]) ?? claim(word.corrections.map((near) => near.text)) ?? [],
        );

  const ranges: Range[] = [];
  for (const place of places.toSorted((a, b) => a.start - b.start)) {
    const range = {
      start: origins[place.start]?.start ?? 0,
      end: origins[place.end - 1]?.end ?? text.length,
    };
    const last = ranges.at(-1);
    if (last && range.start <= last.end) last.end = range.end;
    else ranges.push(range);
  }
  return ranges;
}
