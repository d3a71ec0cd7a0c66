import { WARMEST_ZONE } from "@hortulus/shared";
import { BadCell, quote } from "./cell.ts";
import type { Cell } from "./cell.ts";
import { monthOf } from "./months.ts";

/** A spreadsheet turns "5-9" into a date. Whichever it took for the day, the two numbers are the range. */
function zonesOfDate(text: string): number[] | undefined {
  const numeric = /^\d{4}-(\d\d)-(\d\d)|^(\d\d?)[./](\d\d?)[./]\d{4}$/.exec(text)?.slice(1).filter(Boolean);
  if (numeric) return numeric.map(Number);
  const month = monthOf(/\p{L}{3,}/u.exec(text)?.[0] ?? "");
  const day = /^\D*(\d\d?)\D*$/.exec(text)?.[1];
  return month && day ? [month, Number(day)] : undefined;
}

/** "7b" is "7", and "Zone 5 to 9" is "5-9". */
export function readZones(text: string, cell: Cell): string {
  const fromDate = zonesOfDate(text);
  const bare = text.replace(
    /usda|whz|zonen?s?|hardy|\b(?:to|bis|through|and|up|ab|z)(?![a-z])|(?<=\d)(?:[ab]|[.,]0(?!\d))/gi,
    " ",
  );
  const zones =
    fromDate ?? (/^[\s[(]*\d[\d\s,;|+/\-–—()\]]*$/.test(bare) ? bare.match(/\d+/g)?.map(Number) : undefined);
  if (!zones?.every((zone) => zone <= WARMEST_ZONE)) {
    throw new BadCell(`${quote(text)} is not a USDA hardiness zone like 7b or 5-9.`);
  }
  const range = zones.length === 1 ? zones.join() : `${Math.min(...zones)}-${Math.max(...zones)}`;
  if (fromDate)
    cell.warn(
      "zone-as-date",
      `${quote(text)} looks like a range that a spreadsheet turned into a date. It was read as ${range}.`,
    );
  return range;
}
