import { posix } from "node:path";
import { decodeXML } from "entities/decode";
import { XMLParser } from "fast-xml-parser";
import * as z from "zod";
import { MAX_COLUMNS } from "../limits.ts";
import { UnreadableFileError } from "../plant-file.ts";
import { decodeText } from "./decode.ts";
import { parseDelimited, readDelimited } from "./delimited.ts";
import type { Grid, RateHeader } from "./grid.ts";
import { missingPart, REFUSALS } from "./messages.ts";

type Entries = ReadonlyMap<string, Uint8Array>;

interface Archive {
  grids: Grid[];
  vernacularNames: Grid[];
}

const indexSchema = z.coerce.number().int().min(0).max(MAX_COLUMNS);
const idSchema = z.object({ index: indexSchema }).optional();

// The defaults are those of the Darwin Core text guide.
const partSchema = z.object({
  rowType: z.string().default(""),
  encoding: z.string().optional(),
  fieldsTerminatedBy: z.string().default(","),
  fieldsEnclosedBy: z.string().default('"'),
  ignoreHeaderLines: z.coerce.number().int().min(0).default(0),
  files: z.object({ location: z.array(z.string()) }),
  id: idSchema,
  coreid: idSchema,
  field: z
    .array(z.object({ term: z.string(), index: indexSchema.optional(), default: z.string().optional() }))
    .default([]),
});
type Part = z.infer<typeof partSchema>;

const metaSchema = z.object({
  archive: z.object({ core: partSchema, extension: z.array(partSchema).default([]) }),
});

const CORE_FILE = /(?:^|\/)tax(?:on|a)[^/]*\.(?:txt|tsv|csv)$/i;
const VERNACULAR_FILE = /(?:^|\/)vernacular[^/]*\.(?:txt|tsv|csv)$/i;

function readMeta(bytes: Uint8Array): z.infer<typeof metaSchema>["archive"] {
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: "",
    removeNSPrefix: true,
    parseTagValue: false,
    trimValues: false,
    // The parser's own decoding leaves numeric references such as &#34; as they are.
    processEntities: false,
    attributeValueProcessor: (_, value) => decodeXML(value),
    tagValueProcessor: (_, value) => decodeXML(value),
    isArray: (name) => ["extension", "field", "location"].includes(name),
  });
  try {
    return metaSchema.parse(parser.parse(decodeText(bytes).text)).archive;
  } catch (cause) {
    throw new UnreadableFileError(REFUSALS.badMeta, { cause });
  }
}

/** The part's rows under a header of its terms. */
function readPart(part: Part, path: string, bytes: Uint8Array): Grid {
  const encoding = /^utf-?8$/i.test(part.encoding ?? "utf-8") ? undefined : part.encoding;
  const rows = parseDelimited(decodeText(bytes, encoding).text, {
    delimiter: part.fieldsTerminatedBy.replace("\\t", "\t") || ",",
    quote: part.fieldsEnclosedBy || false,
  });
  const data = rows.slice(part.ignoreHeaderLines).map((row) => (row.some(Boolean) ? row : []));
  const header = part.ignoreHeaderLines > 0 ? (rows[0] ?? []) : (data[0] ?? []).map(() => "");
  const id = part.id ?? part.coreid;
  // Extensions refer to the id's column whatever term it also has, so it gets a column of its own.
  const idColumn = id && header.push("archive id") - 1;
  for (const row of data)
    if (id && idColumn !== undefined && row.length > 0) row[idColumn] = row[id.index] ?? "";
  for (const field of part.field) {
    const index = field.index ?? header.length;
    header[index] = field.term.replace(/^.*[/#]/, "");
    for (const row of data) if (field.default && row.length > 0) row[index] ||= field.default;
  }
  return {
    sheet: posix.basename(path),
    rows: [header, ...data].map((row) => Array.from(row, (cell) => cell ?? "")),
    firstRow: part.ignoreHeaderLines,
  };
}

function readDescribed(entries: Entries, metaPath: string, metaBytes: Uint8Array): Archive {
  const { core, extension } = readMeta(metaBytes);
  const read = (part: Part, usualName: RegExp): Grid[] =>
    part.files.location.map((location) => {
      const stated = posix.join(posix.dirname(metaPath), location.trim());
      const path = entries.has(stated) ? stated : [...entries.keys()].find((other) => usualName.test(other));
      const bytes = entries.get(path ?? stated);
      if (!bytes) throw new UnreadableFileError(missingPart(location));
      return readPart(part, path ?? stated, bytes);
    });
  const vernacular = extension.filter(({ rowType }) => /vernacular/i.test(rowType));
  return {
    grids: read(core, CORE_FILE),
    vernacularNames: vernacular.flatMap((part) => read(part, VERNACULAR_FILE)),
  };
}

/** Null if the ZIP file is no Darwin Core archive. Without a meta.xml, the usual file names tell. */
export function readDarwinCoreArchive(
  entries: Entries,
  { rateHeader }: { rateHeader: RateHeader },
): Archive | null {
  const meta = [...entries].find(([path]) => posix.basename(path).toLowerCase() === "meta.xml");
  if (meta) return readDescribed(entries, ...meta);
  const read = (name: RegExp): Grid[] =>
    [...entries]
      .filter(([path]) => name.test(path))
      .map(([path, bytes]) => ({
        ...readDelimited(decodeText(bytes).text, rateHeader),
        sheet: posix.basename(path),
      }));
  const grids = read(CORE_FILE);
  return grids.length > 0 ? { grids, vernacularNames: read(VERNACULAR_FILE) } : null;
}
