/** An ending, and what the singular may have in its place. */
type Rule = readonly [ending: RegExp, ...replacements: string[]];

const PLURALS: Rule[] = [
  // English: cherries, leaves, tomatoes, peas, cacti
  [/ies$/, "y"],
  // … and "cherrie" on the way there
  [/(?<=.{3})ie?$/, "y"],
  [/ves$/, "f", "fe"],
  [/(?<=[sxzo]|[cs]h)es$/, ""],
  [/(?<!s)s$/, ""],
  [/(?<=.{4})i$/, "us"],
  // German, where the umlaut is folded away: Kirschen, Kartoffeln, Nüsse, Kürbisse, Kräuter
  [/(?<=.{3})en$/, "e", ""],
  [/(?<=e[lr])n$/, ""],
  [/(?<=.{4})e$/, ""],
  [/(?<=is)se$/, ""],
  [/(?<=.{4})er$/, ""],
];

/** A Latin epithet follows the gender of its genus, which few people know. */
const LATIN_GENDERS: Rule[] = [
  [/(?<=.{3})(?:a|um|us)$/, "a", "um", "us"],
  [/(?<=.{4})(?:is|e)$/, "is", "e"],
  [/(?<=.{2})(?:er|ra|rum)$/, "er", "ra", "rum"],
  [/(?<=.{3})ii?$/, "i", "ii"],
];

/** Trigrams cannot find anything shorter inside a name. */
export const SHORTEST_STEM = 3;

/** The other forms that a typed word may stand for. They only ever match at the end of a word. */
export function inflections(word: string, { mayBeEpithet }: { mayBeEpithet: boolean }): string[] {
  const rules = mayBeEpithet ? [...PLURALS, ...LATIN_GENDERS] : PLURALS;
  const forms = rules.flatMap(([ending, ...replacements]) =>
    ending.test(word) ? replacements.map((replacement) => word.replace(ending, replacement)) : [],
  );
  const head = word.slice(0, SHORTEST_STEM);
  return [...new Set(forms)].filter(
    (form) => form !== word && form.length >= SHORTEST_STEM && form.startsWith(head),
  );
}
