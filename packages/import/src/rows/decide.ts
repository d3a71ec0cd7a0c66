import type { PlantName, RowChoice } from "@hortulus/shared";
import { bareCultivar } from "../names/cultivars.ts";
import { readFormalName } from "../names/reading.ts";
import type { RowsContext } from "./context.ts";
import type { Identity } from "./identity.ts";

/** The row with the plant that the user chose for it. A species found by search does not swallow the row's cultivar. */
export function withChoice(identity: Identity, { uniqueName }: RowChoice): Identity {
  const { reading, variety } = identity;
  if (uniqueName === null) return { ...identity, reading: { name: null } };
  const chosen = readFormalName(uniqueName);
  const isOffered = reading.doubt?.candidates.includes(chosen.name?.uniqueName ?? "");
  const cultivar =
    chosen.name?.cultivar === null && !isOffered ? (reading.name?.cultivar ?? bareCultivar(variety)) : "";
  const { name, doubt } = cultivar ? readFormalName(`${uniqueName} '${cultivar}'`) : chosen;
  return {
    ...identity,
    reading: { name, doubt, isByCommonName: reading.isByCommonName, tradeName: reading.tradeName },
  };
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
