import { WARMEST_ZONE } from "@hortulus/shared";
import { BadCell } from "./cell.ts";
import type { Cell } from "./cell.ts";
import { readLeading, tidy } from "./clauses.ts";
import { figure, notAZone, otherHardiness, readInPart, zoneAsDate } from "./messages.ts";
import { monthOf } from "./months.ts";

/** A spreadsheet turns "5-9" into a date. Whichever it took for the day, the two numbers are the range. */
function zonesOfDate(text: string): number[] | undefined {
  const numeric = /^\d{4}-(\d\d)-(\d\d)|^(\d\d?)[./](\d\d?)[./]\d{4}$/.exec(text)?.slice(1).filter(Boolean);
  if (numeric) return numeric.map(Number);
  if (!/^(?:\d\d?[-./ ]+\p{L}{3,}\.?|\p{L}{3,}[-./ ]+\d\d?)$/u.test(text)) return undefined;
  const month = monthOf(text.replace(/\P{L}/gu, ""));
  return month ? [month, Number(text.replace(/\D/g, ""))] : undefined;
}

const NAMES =
  /usda|whz|hardiness|zonen?s?:?|hardy(?: in)?|winterhart|\bz(?![a-z])|(?<=\d) ?[ab](?![a-z])|(?<=\d)[.,]0(?!\d)|['"]/gi;

/** "To zone 8" is hardy down to it, so all of these name the coldest zone. */
const COLDEST =
  /^(?:(?:down )?to|from|bis|ab|von|min\.?|>=|≥) ?|(?: ?\+| (?:and|or) (?:up|above|warmer|higher))$/gi;
const ZONES = /^\d\d?(?:(?: ?(?:[-,;|/&]+|,? ?(?:to|through|thru|and|or|bis|und)) ?| )\d\d?)*[-.]?$/i;
const OTHER_SCALE = /^(?:rhs|h ?[1-7])|[°º℃℉]|\d ?[cf]\b|\b(?:degrees?|grad)\b|^\D*-\s?\d/i;

function findZones(text: string): number[] | undefined {
  const bare = text.replace(NAMES, " ").replace(/ +/g, " ").trim().replace(COLDEST, "");
  if (!ZONES.test(bare)) return undefined;
  const zones = bare.match(/\d+/g)?.map(Number) ?? [];
  const isDecimal = /^\d+,5$/.test(bare) && Number(zones[0]) > 5;
  return isDecimal ? undefined : zones;
}

/** "7b" is "7", and "Zone 5 to 9" is "5-9". */
export function readZones(text: string, cell: Cell): string {
  const plain = tidy(text);
  const fromDate = zonesOfDate(plain);
  const { value: zones, remarks = [] } = fromDate
    ? { value: fromDate }
    : (readLeading(plain, findZones) ?? {});
  const isOtherUnit = remarks.some((remark) => /^(?:°? ?[cf]|rhs)$/i.test(remark));
  if (isOtherUnit || !zones?.every((zone) => zone <= WARMEST_ZONE))
    throw new BadCell((isOtherUnit || OTHER_SCALE.test(plain) ? otherHardiness : notAZone)(text));
  const range = zones.length === 1 ? zones.join() : `${Math.min(...zones)}-${Math.max(...zones)}`;
  const dropped = remarks.filter((remark) => !/^usda$/i.test(remark));
  if (fromDate) cell.warn("zone-as-date", zoneAsDate(text, figure(range)));
  if (dropped.length > 0) cell.warn("read-in-part", readInPart(text, figure(range), dropped));
  return range;
}
