import type { Language } from "@hortulus/shared";

/** One sentence in every language. The report takes the reader's. */
export type Wording = Readonly<Record<Language, string>>;

/** Something to tell about a file, a row or a cell. */
export interface Finding {
  /** The same for findings of one kind. */
  code: string;
  wording: Wording;
}

export const finding = (code: string, en: string, de: string): Finding => ({ code, wording: { en, de } });
