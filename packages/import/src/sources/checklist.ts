import { parsePlantName } from "@hortulus/shared";
import { quote } from "../cells/cell.ts";
import { column } from "../tables/layout.ts";
import type { Column, Layout } from "../tables/layout.ts";
import type { Cells, Row } from "../tables/table.ts";
import { skippedTaxon } from "./messages.ts";
import type { SkipReason } from "./messages.ts";

/** A flora in which each row is an accepted name or a synonym of one. */
export interface Checklist {
  rows: Row[];
  name: Cells;
  /** Read for accepted names only. */
  columns: Column[];
  /** The row itself for an accepted name. Undefined if the file lacks the accepted row. */
  acceptedRow(row: Row): Row | undefined;
  /** Why the row is no plant at a rank that the catalogue has. Undefined if it is one. */
  whyUnwanted(row: Row): SkipReason | undefined;
  /** Where a misapplied name is marked. */
  authors?: Cells;
}

// A name that was used in error, or for a part of the plant, or for a group, is no other name of it.
const MISAPPLIED = /\b(?:auct|sensu|non|misapplied|excl|pro parte)\b|\bp\. ?p\./i;
const NO_SINGLE_TAXON = /\b(?:agg|aggr|sect|subg|subgen|ser)\.\s*(?:\p{Lu}\p{Ll}+(?:\s|$)|$)|-Gruppe/u;

/** Each synonym's row becomes one more row for its accepted name, after all accepted rows. */
export function checklistLayout(list: Checklist): Layout {
  const isAccepted = (row: Row): boolean => list.acceptedRow(row) === row;
  const whyNoTaxon = (row: Row): SkipReason | undefined =>
    list.whyUnwanted(row) ??
    (NO_SINGLE_TAXON.test(list.name.text(row).replace(/\bSer\./, "")) ? "aggregate" : undefined);
  const whyNoSynonym = (row: Row): SkipReason | undefined => {
    if (MISAPPLIED.test(`${list.name.text(row)} ${list.authors?.text(row) ?? ""}`)) return "misapplied-name";
    const accepted = list.acceptedRow(row);
    if (accepted === undefined) return "accepted-name-missing";
    return whyNoTaxon(accepted) && "accepted-name-skipped";
  };
  const taxa: Row[] = [];
  const skippedRows: Layout["skippedRows"] = [];
  for (const row of list.rows) {
    const reason = whyNoTaxon(row) ?? (isAccepted(row) ? undefined : whyNoSynonym(row));
    if (reason) skippedRows.push({ row, finding: skippedTaxon(quote(list.name.text(row)), reason) });
    else taxa.push(row);
  }
  const rows = [...taxa.filter(isAccepted), ...taxa.filter((row) => !isAccepted(row))];
  const { header } = list.name;
  return {
    name: { header, text: (row) => list.name.text(list.acceptedRow(row) ?? row) },
    rows,
    columns: [
      ...list.columns.map((own) => ({ ...own, text: (row: Row) => (isAccepted(row) ? own.text(row) : "") })),
      column("synonyms", { header, text: (row) => (isAccepted(row) ? "" : storedName(list.name.text(row))) }),
    ],
    skippedRows,
  };
}

function storedName(typed: string): string {
  const parsed = parsePlantName(typed);
  return parsed.ok ? parsed.name.uniqueName : typed;
}

export function indexBy(rows: readonly Row[], id: Cells): Map<string, Row> {
  const index = new Map<string, Row>();
  for (const row of rows) if (id.text(row) !== "" && !index.has(id.text(row))) index.set(id.text(row), row);
  return index;
}

/** More than any classification has between a form and its family. It ends a loop in the file's links. */
const MAX_LEVELS = 15;

/** The name of the nearest family on the way up from a row. */
export function familyAbove(name: Cells, parentOf: (row: Row) => Row | undefined): Cells {
  return {
    header: name.header,
    text(row) {
      let above = parentOf(row);
      for (let level = 0; above && level < MAX_LEVELS; level++, above = parentOf(above)) {
        if (/^\S+aceae\b/.test(name.text(above))) return name.text(above);
      }
      return "";
    },
  };
}
