import { wordKey } from "../cells/words.ts";

/** For comparing headers. Permapeople's `data.` and Darwin Core's prefixes are no part of one. */
export function headerKey(header: string): string {
  return wordKey(header.replace(/^data\.|^(?:dwc|dc|dcterms):|^https?:.*\//i, ""));
}
