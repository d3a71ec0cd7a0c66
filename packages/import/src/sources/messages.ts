import type { Finding, Wording } from "../wording.ts";

const SKIP_REASONS = {
  "other-group": {
    en: "it is no vascular plant",
    de: "es keine Gefäßpflanze ist",
  },
  "other-kingdom": {
    en: "it belongs to another kingdom than the plants",
    de: "es nicht zum Reich der Pflanzen gehört",
  },
  "other-rank": {
    en: "the catalogue does not have its rank",
    de: "der Katalog seine Rangstufe nicht führt",
  },
  aggregate: {
    en: "it is an aggregate or a section of several species",
    de: "es ein Aggregat oder eine Sektion aus mehreren Arten ist",
  },
  "unnamed-hybrid": {
    en: "it is a hybrid without a name of its own",
    de: "es eine Hybride ohne eigenen Namen ist",
  },
  "misapplied-name": {
    en: "the name was used in error, or for only a part of the plant's forms",
    de: "der Name irrtümlich oder nur für einen Teil der Sippe verwendet wurde",
  },
  "accepted-name-missing": {
    en: "it is a synonym of a name that the file lacks",
    de: "es ein Synonym eines Namens ist, der in der Datei fehlt",
  },
  "accepted-name-skipped": {
    en: "it is a synonym of a name that was skipped too",
    de: "es ein Synonym eines Namens ist, der ebenfalls übersprungen wurde",
  },
} satisfies Record<string, Wording>;

export type SkipReason = keyof typeof SKIP_REASONS;

export const skippedTaxon = (quotedName: string, reason: SkipReason): Finding => ({
  code: reason,
  wording: {
    en: `${quotedName} was skipped, since ${SKIP_REASONS[reason].en}.`,
    de: `${quotedName} wurde übersprungen, weil ${SKIP_REASONS[reason].de}.`,
  },
});

export const REINSAAT_WITHOUT_LATIN: Wording = {
  en: 'It is a Reinsaat list without the column "Scientific name". Its names are those of cultivars, and nothing says of which species. Use an export that has the column, or add it.',
  de: 'Es ist eine Reinsaat-Liste ohne die Spalte "Scientific name". Sie nennt Sorten, aber nicht deren Art. Nimm einen Export mit dieser Spalte oder ergänze sie.',
};
