/** What the reading of names needs to know of a plant in the catalogue. */
export interface KnownPlant {
  /** Null for a plant that only the file being read has. */
  id: number | null;
  uniqueName: string;
  commonNameEn: readonly string[];
  commonNameDe: readonly string[];
  synonyms: readonly string[];
  alternateName?: string | null;
  /** Of a genus, unless an earlier table of the user's gave it. */
  family?: string | null;
  isWoody?: boolean | null;
}

export const genusOf = (uniqueName: string): string => uniqueName.split(" ", 1).join();

export const isBelow = (uniqueName: string, ancestor: string): boolean =>
  uniqueName.startsWith(`${ancestor} `);
