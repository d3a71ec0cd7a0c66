import type { Language } from "@hortulus/shared";
import { readHabit } from "../cells/habit.ts";
import type { Grid } from "../files/grid.ts";
import { joinName } from "../tables/latin-name.ts";
import { column } from "../tables/layout.ts";
import type { Publisher } from "../tables/layout.ts";
import { Table } from "../tables/table.ts";
import type { Cells, Row } from "../tables/table.ts";
import { checklistLayout, familyAbove, indexBy } from "./checklist.ts";
import type { SkipReason } from "./messages.ts";

const LANGUAGE_CODES: Record<Language, RegExp> = {
  en: /(?:^|:)(?:en|eng|english)(?:$|[-_])/i,
  de: /(?:^|:)(?:de|deu|ger|german|deutsch)(?:$|[-_])/i,
};
const RANKS =
  /^(?:|family|(?:notho)?genus|(?:sub|infra)?(?:species|variety|varietas|forma?)|infraspecific.?name|cultivar|sp\.?|ssp\.?|subsp\.?|var\.?|f\.)$/i;
const KINGDOMS = /^(?:|plantae|viridiplantae|plants?)$/i;
const BINOMIAL = /^(?:×\s?|x\s)?\p{Lu}\p{Ll}+\s+(?:×\s?|x\s)?\p{Ll}{2}/u;
/** The sign stands after an epithet, and not in a remark on the parents. */
const HYBRID_FORMULA = /^\S+\s+\p{Ll}{2}.*\s(?:×|x\s)/u;

function whyNotAtRank(rank: string, name: string): SkipReason | undefined {
  if (/hybrid|^notho(?!genus)/i.test(rank)) {
    const bare = name.replace(/[([][^()[\]]*[)\]]/g, "");
    const isNamed = (BINOMIAL.test(bare) || /^×|'/.test(bare)) && !HYBRID_FORMULA.test(bare);
    return isNamed ? undefined : "unnamed-hybrid";
  }
  if (RANKS.test(rank)) return undefined;
  return /agg|complex/i.test(rank) ? "aggregate" : "other-rank";
}

/** By the taxon's id, the names in one language, the preferred one first. */
function vernacularNamesIn(grids: readonly Grid[], language: Language): Map<string, string> {
  const names = grids.flatMap((grid) => {
    const table = new Table(grid, 0);
    const [id, name] = [table.takeId("archive id", "taxonID", "coreid", "id"), table.take("vernacularName")];
    const [code, preferred] = [table.take("language"), table.take("isPreferredName")];
    return table.rows
      .filter((row) =>
        table.has("language") ? LANGUAGE_CODES[language].test(code.text(row)) : language === "en",
      )
      .map((row) => ({
        id: id.text(row),
        name: name.text(row),
        order: /^(?:true|1|yes)$/i.test(preferred.text(row)) ? 0 : 1,
      }));
  });
  const byId = Map.groupBy(
    names.sort((a, b) => a.order - b.order),
    ({ id }) => id,
  );
  return new Map([...byId].map(([id, own]) => [id, own.map(({ name }) => name).join("|")]));
}

export const darwinCore: Publisher = {
  source: "darwincore",
  signatures: [
    "taxonID",
    "taxonomicStatus",
    "taxonRank",
    "acceptedNameUsageID",
    "scientificNameAuthorship",
    "taxonConceptID",
  ].map((term) => ["scientificName", term]),
  layout(table, vernacularNames) {
    const rowId = table.takeId("archive id", "taxonID", "id");
    const taxonId = table.takeId("taxonID", "id", "archive id");
    const name = joinName({
      whole: table.take("scientificName"),
      genus: table.take("genus"),
      species: table.take("specificEpithet"),
      subspecies: table.take("infraspecificEpithet"),
    });
    const [acceptedId, acceptedName] = [table.takeId("acceptedNameUsageID"), table.take("acceptedNameUsage")];
    const [status, authors] = [table.take("taxonomicStatus"), table.take("scientificNameAuthorship")];
    const [rank, kingdom, parent] = [
      table.take("taxonRank"),
      table.take("kingdom"),
      table.takeId("parentNameUsageID"),
    ];
    const [ownName, ownLanguage] = [table.take("vernacularName"), table.take("language")];
    const addresses = [table.take("references"), table.take("taxonConceptID"), taxonId];
    const byId = new Map([...indexBy(table.rows, rowId), ...indexBy(table.rows, taxonId)]);
    const byName = indexBy(table.rows, name);

    function acceptedRow(row: Row): Row | undefined {
      const isSynonym = /synonym|misappl/i.test(status.text(row));
      const accepted = acceptedId.text(row)
        ? byId.get(acceptedId.text(row))
        : byName.get(acceptedName.text(row));
      if (accepted !== undefined && accepted !== row) return accepted;
      return isSynonym ? undefined : row;
    }

    function commonNames(language: Language): Cells {
      const listed = vernacularNamesIn(vernacularNames, language);
      const own = (row: Row): string =>
        LANGUAGE_CODES[language].test(ownLanguage.text(row) || "en") ? ownName.text(row) : "";
      return {
        header: ownName.header,
        text: (row) => [own(row), listed.get(rowId.text(row))].filter(Boolean).join("|"),
      };
    }

    return checklistLayout({
      rows: table.rows,
      name,
      authors: {
        header: authors.header,
        text: (row) => `${authors.text(row)} ${status.text(row).replace(/proparte/i, "pro parte ")}`,
      },
      acceptedRow,
      whyUnwanted: (row) =>
        KINGDOMS.test(kingdom.text(row)) ? whyNotAtRank(rank.text(row), name.text(row)) : "other-kingdom",
      columns: [
        column("commonNameEn", commonNames("en")),
        column("commonNameDe", commonNames("de")),
        column("family", table.take("family")),
        column(
          "family",
          familyAbove(name, (row) => byId.get(parent.text(row))),
        ),
        { ...table.take("habit"), read: readHabit },
        column("externalId", taxonId),
        column("externalUrl", {
          header: "references",
          text: (row) =>
            addresses.map(({ text }) => text(row)).find((text) => /^https?:\S+$/.test(text)) ?? "",
        }),
      ],
    });
  },
};
