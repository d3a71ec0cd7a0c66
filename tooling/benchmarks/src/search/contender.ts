import type { Language } from "@hortulus/shared";

/** One way to search one catalogue. None of them caches results. */
export interface Contender {
  name: string;
  /** The unique names of the first ten results. */
  search(query: string, language: Language): Promise<string[]>;
  /** Megabytes, or null where the memory is the database server's. */
  memory(): number | null;
  close(): Promise<void>;
}
