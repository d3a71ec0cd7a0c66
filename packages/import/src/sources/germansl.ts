import { column } from "../tables/layout.ts";
import type { Publisher } from "../tables/layout.ts";
import type { Row } from "../tables/table.ts";
import { checklistLayout, familyAbove, indexBy } from "./checklist.ts";

const RANKS = new Set(["FAM", "GAT", "SPE", "SSP", "VAR", "FOR", ""]);

/** Some names stand as in an index: "Segge (Unterart), Wald-" and "Lärche, Europäische". */
function inSpokenOrder(name: string): string {
  const plain = name.replace(/\s*\([^)]*\)/g, "").replace(/\s+[is]\. ?[ewl]\. ?(?:S\.)?$/, "");
  const [, noun, attribute = ""] = /^([^,]+), ([^,]+)$/.exec(plain) ?? [];
  if (attribute.endsWith("-")) return `${attribute}${noun}`;
  const isAdjective =
    /^\S+(?:isch|lich|ig|nd|cht|ein|ß|rt|lb|rz|ot|au|hl)e[rs]?$/.test(attribute) && !attribute.includes("-");
  return isAdjective ? `${attribute} ${noun}` : plain;
}

export const germanSl: Publisher = {
  source: "germansl",
  // Older releases have the column names of Turboveg.
  signatures: [
    ["TaxonUsageID", "TaxonName", "TaxonConceptID"],
    ["SPECIES_NR", "ABBREVIAT", "VALID_NR"],
  ],
  layout(table) {
    const id = table.takeId("TaxonUsageID", "SPECIES_NR");
    const name = table.take("TaxonName", "ABBREVIAT");
    const concept = table.takeId("TaxonConceptID", "VALID_NR");
    const parent = table.takeId("IsChildTaxonOfID", "AGG");
    const rank = table.take("TaxonRank", "RANG");
    const group = table.take("GRUPPE");
    const vernacular = table.take("VernacularName", "NATIVENAME");
    const byId = indexBy(table.rows, id);
    const byConcept = Map.groupBy(table.rows, concept.text);

    // The German name sometimes stayed with the former Latin one. That is safe only where there is no other.
    function germanName(row: Row): string {
      const [former, other] = (byConcept.get(id.text(row)) ?? []).filter(
        (synonym) => rank.text(synonym) === rank.text(row) && vernacular.text(synonym),
      );
      return inSpokenOrder(vernacular.text(row) || (former && !other ? vernacular.text(former) : ""));
    }

    return checklistLayout({
      rows: table.rows,
      name,
      authors: table.take("NameAuthor", "AUTHOR"),
      acceptedRow: (row) => byId.get(concept.text(row) || id.text(row)),
      whyUnwanted(row) {
        if (table.has("GRUPPE") && !/^s$/i.test(group.text(row))) return "other-group";
        const code = rank.text(row).toUpperCase();
        if (RANKS.has(code)) return undefined;
        return /^AG[G\d]$/.test(code) ? "aggregate" : "other-rank";
      },
      columns: [
        column("commonNameDe", { header: vernacular.header, text: germanName }),
        column(
          "family",
          familyAbove(name, (row) => byId.get(parent.text(row))),
        ),
        column("externalId", id),
      ],
    });
  },
};
