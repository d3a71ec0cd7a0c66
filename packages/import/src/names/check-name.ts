import type { Language, NameCheck } from "@hortulus/shared";
import type { KnownNames } from "./known-names.ts";
import { readName } from "./read-name.ts";
import { storedForm } from "./reading.ts";
import { checkForTwins } from "./twins.ts";

const MAX_OFFERED = 5;

/** Reads one typed name as an import would read it in a column of Latin names. */
export function checkName(text: string, known: KnownNames, language: Language): NameCheck {
  const reading = checkForTwins(readName(text, { known, style: { kind: "latin", language } }), known);
  const { name, doubt, warnings = [] } = reading;
  // Whoever types one name may know a plant that does not look Latin to us.
  const asTyped = name === null && !reading.isByCommonName ? storedForm(text) : [];
  const offered = doubt ? [...doubt.candidates.slice(0, MAX_OFFERED), ...asTyped] : [name?.uniqueName ?? ""];
  const candidates = known.candidates(offered, language);
  return {
    uniqueName: name?.uniqueName ?? candidates[0]?.uniqueName ?? null,
    doubt: (doubt ?? warnings[0])?.wording[language] ?? null,
    candidates,
  };
}
