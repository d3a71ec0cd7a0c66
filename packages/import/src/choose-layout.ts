import type { FileSource, ReadOptions } from "@hortulus/shared";
import { ownTableLayout } from "./columns/own-table.ts";
import { publishedLayout } from "./columns/published-table.ts";
import { Survey } from "./columns/survey.ts";
import type { Grid } from "./files/grid.ts";
import { publisherOf } from "./find-header.ts";
import { say } from "./messages.ts";
import type { KnownNames } from "./names/known-names.ts";
import { UnreadableFileError } from "./plant-file.ts";
import { PUBLISHERS } from "./sources/index.ts";
import type { JudgedLayout, Publisher } from "./tables/layout.ts";
import type { Table } from "./tables/table.ts";

interface Setting {
  options: ReadOptions;
  known: KnownNames;
  /** Only a Darwin Core archive has these. */
  vernacularNames?: Grid[];
}

function sourceOf(table: Table, { options, vernacularNames }: Setting): FileSource {
  if (options.into === "seeds") return "table";
  if (options.source) return options.source;
  if (vernacularNames) return "darwincore";
  return table.has("unique_name") ? "native" : (publisherOf(table.headers)?.source ?? "table");
}

function asPublished(survey: Survey, publisher: Publisher, { vernacularNames = [] }: Setting): JudgedLayout {
  const layout = publishedLayout(survey, publisher, vernacularNames);
  const { rows } = survey.table;
  if (rows.length === 0 || rows.some((row) => layout.name.text(row))) return layout;
  throw new UnreadableFileError(say.notOfSource(publisher.source, layout.name.header));
}

/** What a table is, and how to read it. Null if no column holds names. */
export function chooseLayout(
  table: Table,
  setting: Setting,
): { source: FileSource; layout: JudgedLayout } | null {
  const { options, known } = setting;
  const source = sourceOf(table, setting);
  const publisher = PUBLISHERS.find((other) => other.source === source);
  const isMapped = Object.keys(options.map ?? {}).length > 0;
  try {
    if (publisher)
      return { source, layout: asPublished(new Survey(table, options, known), publisher, setting) };
  } catch (error) {
    // Whoever maps the columns of a file that lacks its source's names has made the table their own.
    if (!(error instanceof UnreadableFileError) || options.source || !isMapped) throw error;
  }
  const layout = ownTableLayout(new Survey(table, options, known), source === "native");
  return layout && { source: publisher ? "table" : source, layout };
}
