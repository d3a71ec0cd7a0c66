import { formatUniqueName, nameToText } from "@hortulus/shared";
import type { NamePart, SearchMatch } from "@hortulus/shared";

export interface MarkedPart extends NamePart {
  isMatch: boolean;
}

type Range = SearchMatch["ranges"][number];

function marked(parts: readonly NamePart[], ranges: readonly Range[]): MarkedPart[] {
  let offset = 0;
  return parts.flatMap(({ text, italic }) => {
    const start = offset;
    offset += text.length;
    const inside = ranges
      .flatMap((range) => [range.start, range.end])
      .filter((cut) => cut > start && cut < offset);
    const cuts = [start, ...inside, offset];
    return cuts.slice(1).map((to, index) => {
      const from = cuts[index] ?? start;
      return {
        text: text.slice(from - start, to - start),
        italic,
        isMatch: ranges.some((range) => range.start <= from && from < range.end),
      };
    });
  });
}

/** Where the match's ranges fall in the shown name. Null if what matched is not shown. */
function rangesIn(shown: string, { text, ranges, field }: SearchMatch): Range[] | null {
  // "tomato 'Matina'" is shown in two places: "Tomato (Solanum lycopersicum 'Matina')".
  const [name = "", cultivar = ""] = text.split(/(?= ')(.*)/s);
  const isLeading =
    `${shown} (`.toLowerCase().startsWith(`${name.toLowerCase()} (`) && field.startsWith("commonName");
  const nameAt = field === "uniqueName" ? shown.lastIndexOf(name) : isLeading ? 0 : -1;
  const cultivarAt = shown.lastIndexOf(cultivar);
  if (nameAt === -1 || cultivarAt === -1) return null;
  return ranges
    .flatMap(({ start, end }) => [
      { start: nameAt + start, end: nameAt + Math.min(end, name.length) },
      { start: cultivarAt + Math.max(0, start - name.length), end: cultivarAt + end - name.length },
    ])
    .filter(({ start, end }) => start < end);
}

/** The shown name with the match marked in it, or else with the name that did match beside it. */
export function highlight(
  name: NamePart[],
  match: SearchMatch | null | undefined,
): { name: MarkedPart[]; also: MarkedPart[] } {
  const ranges = match && rangesIn(nameToText(name), match);
  if (!match || ranges) return { name: marked(name, ranges ?? []), also: [] };
  const other =
    match.field === "synonyms" ? formatUniqueName(match.text) : [{ text: match.text, italic: false }];
  return { name: marked(name, []), also: marked(other, match.ranges) };
}
