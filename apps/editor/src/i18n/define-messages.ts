import type { Language } from "@hortulus/shared";

/** Texts, or functions that make them. The compiler holds German to the shape of English. */
export function defineMessages<Texts>(messages: { en: Texts; de: NoInfer<Texts> }): Record<Language, Texts> {
  return messages;
}
