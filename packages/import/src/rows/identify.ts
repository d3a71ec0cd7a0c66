import { parsePlantName } from "@hortulus/shared";
import { splitList } from "../cells/words.ts";
import type { KnownNames } from "../names/known-names.ts";
import type { KnownPlant } from "../names/known-plant.ts";
import { readName } from "../names/read-name.ts";
import { ask, readFormalName } from "../names/reading.ts";
import type { NameReading, NameStyle } from "../names/reading.ts";
import { checkForTwins } from "../names/twins.ts";
import { addVariety } from "../names/variety-cell.ts";
import { pacedMap } from "../paced.ts";
import type { Layout } from "../tables/layout.ts";
import type { Row } from "../tables/table.ts";
import type { Identity } from "./identity.ts";
import { say } from "./messages.ts";
import { narrowByCommonNames } from "./narrow.ts";

function readStoredName(text: string): NameReading | undefined {
  const parsed = parsePlantName(text);
  return parsed.ok && parsed.name.uniqueName === text ? { name: parsed.name } : undefined;
}

function readCell(
  text: string,
  style: NameStyle | undefined,
  { trust }: Layout,
  known: KnownNames,
): NameReading {
  // Two names on two lines are most often two rows that a stray quote ran together.
  if (/[\r\n].*[,;\t]/.test(text)) return ask(say.severalLines(text));
  if (!style) return readFormalName(text);
  return (
    (trust && style.kind === "latin" ? readStoredName(text) : undefined) ?? readName(text, { known, style })
  );
}

function identify(row: Row, layout: Layout, known: KnownNames): Identity {
  const variety = layout.cultivar?.text(row) ?? "";
  const [first, ...others] = [{ ...layout.name, style: layout.style }, ...(layout.commonNames ?? [])]
    .filter(({ text }) => text(row) !== "")
    .values()
    .map(({ header, text, style }): Identity => {
      const base = readCell(text(row), style, layout, known);
      const context = { known, style: style ?? { kind: "latin" } };
      const reading = variety === "" ? base : addVariety(base, { crop: text(row), cell: variety }, context);
      return { row, header, text: text(row), variety, reading };
    })
    // A Latin name outranks the common ones, even where it cannot be read.
    .take(layout.name.text(row) !== "" && layout.style?.kind !== "common" ? 1 : Infinity);
  const unnamed = {
    row,
    header: layout.name.header || null,
    text: variety,
    variety,
    reading: ask(say.noName),
  };
  return first ? ([first, ...others].find(({ reading }) => reading.name) ?? first) : unnamed;
}

/** The file's own rows count as evidence too, or a second import would match what the first could not. */
function namesInFile(identities: readonly Identity[], { commonNames = [] }: Layout): KnownPlant[] {
  return identities.flatMap(({ row, reading: { name, isByCommonName } }) => {
    const inLanguage = (language: string): string[] =>
      commonNames
        .filter(({ style }) => style.language === language)
        .flatMap(({ text }) => splitList(text(row)));
    if (name === null || isByCommonName) return [];
    return {
      id: null,
      uniqueName: name.uniqueName,
      synonyms: [],
      commonNameEn: inLanguage("en"),
      commonNameDe: inLanguage("de"),
    };
  });
}

/** Finds each row's plant, or what keeps it from having one. */
export async function identifyRows(layout: Layout, known: KnownNames): Promise<Identity[]> {
  let identities = await pacedMap(layout.rows, (row) => identify(row, layout, known));
  if (!layout.style || layout.trust === "stored names") return identities;

  if (identities.some(({ reading }) => reading.isByCommonName)) {
    const wider = known.withCommonNamesOf(namesInFile(identities, layout));
    if (wider !== known)
      identities = await pacedMap(identities, (own) =>
        own.reading.isByCommonName ? identify(own.row, layout, wider) : own,
      );
  }
  if (!layout.trust) identities = await narrowByCommonNames(identities, layout, known);
  return pacedMap(identities, (identity) => ({
    ...identity,
    reading: checkForTwins(identity.reading, known, layout.style),
  }));
}
