import { decodeXML } from "entities/decode";
import { MAX_ODS_CELLS, MAX_ROWS } from "../limits.ts";
import { UnreadableFileError } from "../plant-file.ts";
import { manyCells, REFUSALS } from "./messages.ts";
import { mendCell } from "./open-document-cell.ts";
import type { WorkbookSource } from "./workbook.ts";

/** The library's reader of OpenDocument has gaps. This closes them, before it reads and after. */

const TABLE_TAG = /<(table:(?:table|table-row|table-cell))(\s[^<>]*?)?(\/?)>(?=(<\/table:table-cell>)?)/g;

function attribute(tag: string, name: string): string | undefined {
  const [, , value] = new RegExp(`:${name}=(["'])(.*?)\\1`).exec(tag) ?? [];
  return value && decodeXML(value);
}

const repeats = (tag: string, what: string): number =>
  tag.includes("-repeated") ? Math.max(1, Number(attribute(tag, `number-${what}-repeated`)) || 1) : 1;

/**
 * Gives an end tag to each row, and to each cell with a value or formula, which would else be lost.
 * Counts the cells meanwhile: one short tag can repeat a value a billion times.
 */
function withEndTags(xml: string): string {
  let [rows, rowRepeats, cells] = [0, 1, 0];
  return xml.replace(TABLE_TAG, (tag, name: string, attributes = "", slash: string, endTag?: string) => {
    const closed = slash ? `<${name}${String(attributes)}></${name}>` : tag;
    if (name === "table:table") rows = 0;
    if (name === "table:table-row") rows += rowRepeats = repeats(tag, "rows");
    if (name !== "table:table-cell") return closed;
    const hasValue = tag.includes(":value-type=");
    const isBare = Boolean(slash || endTag) && !hasValue;
    if (isBare && !tag.includes(":formula=")) return tag;
    cells += rowRepeats * repeats(tag, "columns");
    if (rows > MAX_ROWS) throw new UnreadableFileError(REFUSALS.manyRows);
    if (cells > MAX_ODS_CELLS) throw new UnreadableFileError(manyCells(MAX_ODS_CELLS));
    // As a number without a value, a formula that has no result reaches us.
    if (isBare) return closed.replace(name, `${name} office:value-type="float"`);
    return tag.includes(":string-value=") ? closed.replace("></", "><text:p></text:p></") : closed;
  });
}

function hiddenSheetsOf(xml: string): Set<string> {
  const styles = xml.matchAll(/<style:style\s[^<>]*>\s*<style:table-properties\s[^<>]*:display=["']false/g);
  const hidden = new Set(Array.from(styles, ([tags]) => attribute(tags, "name")));
  const sheets = Array.from(xml.matchAll(/<table:table\s[^<>]*>/g), ([tag]) => tag);
  return new Set(
    sheets
      .filter((tag) => hidden.has(attribute(tag, "style-name")))
      .map((tag) => attribute(tag, "name") ?? ""),
  );
}

/** From the content.xml of an .ods file, or the whole of a flat .fods file. */
export function openDocument(xml: string): WorkbookSource {
  const start = xml.search(/<office:(?:automatic-styles|body)[\s/>]/);
  if (!/<office:spreadsheet[\s/>]/.test(xml)) throw new UnreadableFileError(REFUSALS.openDocument);
  const content = xml
    .slice(start, xml.lastIndexOf("</office:body>"))
    // The library would take a chart's own data for a sheet, and complain on the terminal about conditions.
    .replace(/<office:document[\s>].*?(?:<\/office:document>|$)|<style:map\s[^<>]*>/gs, "");
  const hidden = hiddenSheetsOf(content);
  return {
    data: `<?xml version="1.0"?><office:document>${withEndTags(content)}</office:body></office:document>`,
    // A stub for each of a million empty rows would fill the memory.
    parsing: { sheetStubs: false, cellText: true },
    describeSheet(escaped) {
      const name = decodeXML(escaped);
      return { name, isHidden: hidden.has(name) };
    },
    mend: mendCell,
  };
}
