import type { PlantName, RowChoice } from "@hortulus/shared";
import { bareCultivar } from "../names/cultivars.ts";
import type { KnownNames } from "../names/known-names.ts";
import { readName } from "../names/read-name.ts";
import { readFormalName } from "../names/reading.ts";
import type { NameReading } from "../names/reading.ts";
import { checkForTwins } from "../names/twins.ts";
import type { RowsContext } from "./context.ts";
import type { Identity } from "./identity.ts";

/** A name that was offered or is known is taken as it is. One that was typed gets a cell's checks, but may be a near twin. */
function readChoice(typed: string, isOffered: boolean, known: KnownNames): NameReading {
  if (isOffered || known.latin.has(typed)) return readFormalName(typed);
  const reading = readName(typed, { known, style: { kind: "latin", isScientific: true } });
  return { ...checkForTwins(reading, known), name: reading.name };
}

/** The row with the plant that the user chose for it. A species found by search does not swallow the row's cultivar. */
export function withChoice(identity: Identity, { uniqueName }: RowChoice, known: KnownNames): Identity {
  const { reading, variety } = identity;
  if (uniqueName === null) return { ...identity, reading: { name: null } };
  const isOffered =
    reading.doubt?.candidates.some((name) => (known.latin.plant(name)?.uniqueName ?? name) === uniqueName) ??
    false;
  const chosen = readChoice(uniqueName, isOffered, known);
  const cultivar =
    chosen.name?.cultivar === null && !isOffered ? (reading.name?.cultivar ?? bareCultivar(variety)) : "";
  const { name } = cultivar ? readFormalName(`${chosen.name?.uniqueName} '${cultivar}'`) : chosen;
  const { isByCommonName, tradeName } = reading;
  return { ...identity, reading: { name, doubt: chosen.doubt, isByCommonName, tradeName } };
}

/** Tells what there is to tell about a row's name, and gives its plant. An answered doubt is no problem any more. */
export function decide(asRead: Identity, final: Identity, { known, report }: RowsContext): PlantName | null {
  const { name, doubt, warnings = [] } = final.reading;
  const place = { row: asRead.row.number, column: asRead.header };
  if (doubt) report.add(name ? "warning" : "error", place, doubt);
  if (name) for (const warning of warnings) report.add("warning", place, warning);
  const asked = asRead.reading.doubt ?? doubt;
  if (asked) {
    const { language } = report;
    report.doubts.push({
      row: place.row,
      text: [...new Set([asRead.text, asRead.variety])]
        .filter(Boolean)
        .join(", ")
        .slice(0, 500)
        .toWellFormed(),
      code: asked.code,
      message: asked.wording[language],
      candidates: known.candidates(asked.candidates, language),
      taken: name?.uniqueName ?? null,
      ...report.inSheet,
    });
  }
  return name;
}
