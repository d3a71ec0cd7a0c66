import type { Language, NameCheck } from "@hortulus/shared";
import type { KnownNames } from "./known-names.ts";
import { readName } from "./read-name.ts";
import { checkForTwins } from "./twins.ts";

/** Reads one typed name as an import would read it in a column of Latin names. */
export function checkName(text: string, known: KnownNames, language: Language): NameCheck {
  const reading = checkForTwins(readName(text, { known, style: { kind: "latin", language } }), known);
  const { name, doubt, warnings = [] } = reading;
  const candidates = known.candidates(doubt?.candidates ?? (name ? [name.uniqueName] : []), language);
  return {
    uniqueName: name?.uniqueName ?? candidates[0]?.uniqueName ?? null,
    doubt: (doubt ?? warnings[0])?.wording[language] ?? null,
    candidates,
  };
}
