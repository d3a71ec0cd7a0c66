import { parsePlantName } from "@hortulus/shared";
import type { Language, PlantName } from "@hortulus/shared";
import type { Finding } from "../wording.ts";
import type { KnownNames } from "./known-names.ts";
import { say } from "./messages.ts";

/** How a column writes its names. It settles what one cell leaves open. */
export interface NameStyle {
  kind: "latin" | "mixed" | "common";
  language?: Language;
  /** Many names, nearly all plainly Latin: the odd one is then a rare plant, and no stray word. */
  isScientific?: boolean;
  citesAuthors?: boolean;
  /** "Acer Palmatum". */
  raisesEpithets?: boolean;
  /** "Thymus vulgaris (thyme)". */
  addsCommonNames?: boolean;
}

export interface NameContext {
  known: KnownNames;
  style: NameStyle;
}

export interface Doubt extends Finding {
  /** Unique names, the likeliest first. */
  candidates: string[];
  /** A species that the row names for sure, though its values may be those of something narrower. */
  species?: PlantName;
}

/** Every word of a name is in one of these fields, or was its author. */
export interface NameReading {
  /** Null if the doubt is too great to go on. Beside a doubt, it is a guess. */
  name: PlantName | null;
  doubt?: Doubt;
  warnings?: Finding[];
  tradeName?: string;
  /** One that stood beside the Latin name. */
  commonName?: string;
  /** Whether a common name led to the plant. */
  isByCommonName?: boolean;
}

export const ask = (finding: Finding, candidates: readonly string[] = []): NameReading => ({
  name: null,
  doubt: { ...finding, candidates: [...new Set(candidates)] },
});

export function askAboutValues(
  finding: Finding,
  candidates: readonly string[],
  name: PlantName,
): NameReading {
  const species = name.rank === "species" && /\S{4}$/.test(name.uniqueName) ? name : undefined;
  return { name: null, doubt: { ...finding, candidates: [...new Set(candidates)], species } };
}

/** Takes a name by its form alone, as a flora or an export means it. */
export function readFormalName(text: string): NameReading {
  const parsed = parsePlantName(text);
  if (!parsed.ok) return ask(say.badName(text, parsed.error));
  const warnings = parsed.warnings.map((warning) => say.parserWarning(text, warning, parsed.name.uniqueName));
  return { name: parsed.name, warnings };
}

/** The stored form of a name that was put together, or nothing if it has none. */
export function storedForm(text: string): string[] {
  const parsed = parsePlantName(text);
  return parsed.ok ? [parsed.name.uniqueName] : [];
}

/** Goes on with the first candidate, and says that it is a guess. */
export function guess(finding: Finding, candidates: readonly string[]): NameReading {
  return { ...ask(finding, candidates), name: readFormalName(candidates[0] ?? "").name };
}
