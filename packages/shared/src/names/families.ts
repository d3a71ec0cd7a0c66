/** The old names that the botanical code still allows beside the -aceae ones. */
const OLD_FAMILY_NAMES = new Map([
  ["Compositae", "Asteraceae"],
  ["Cruciferae", "Brassicaceae"],
  ["Gramineae", "Poaceae"],
  ["Guttiferae", "Clusiaceae"],
  ["Labiatae", "Lamiaceae"],
  ["Leguminosae", "Fabaceae"],
  ["Palmae", "Arecaceae"],
  ["Papilionaceae", "Fabaceae"],
  ["Umbelliferae", "Apiaceae"],
]);

/** The -aceae name of a capitalised word, or null if the word names no family. */
export function familyName(word: string): string | null {
  return OLD_FAMILY_NAMES.get(word) ?? (word.endsWith("aceae") ? word : null);
}
