import type { CellObject } from "@e965/xlsx";
import { decodeXML } from "entities/decode";

/** The library misses a format that a cell takes from its column, or by a condition. The cell's text tells it. */

const ERROR_TEXT = /^(?:#[\p{Lu}\d/]+[!?]?|\p{L}+:\s?5\d\d)$/u;
/** What the library gives a date whose format it does not know. */
const UNKNOWN_DATE = "m/d/yy";

const literal = (text: string): string => text.replace(/[^%]/gu, "\\$&");

function dateFormat(shown: string): string {
  if (/^\p{L}{3,}\.?(?:[ ./-]+(?:\d\d|\d{4}))?$/u.test(shown)) return "mmm";
  return /^\d{4}$/.test(shown) ? "yyyy" : UNKNOWN_DATE;
}

/** False where the format scales the value, as one that shows 1500 as "1.5 kg" does. */
function isRounded(value: number, shown: string): boolean {
  if (/[/E]/.test(shown)) return true;
  const whole = Number(shown.replace(/\D/g, ""));
  const decimals = /[.,](\d+)\s*$/.exec(shown)?.[1]?.length ?? 0;
  return [0, decimals].some((places) => Math.abs(Math.abs(value) * 10 ** places - whole) < 1);
}

function withUnit(cell: CellObject, shown: string): CellObject {
  const [, before = "", number, after = ""] = /^([^\d-]*)-?(\d(?:[\d.,\s/]|E[+-])*)(\D*)$/.exec(shown) ?? [];
  const value = Number(cell.v) * (shown.includes("%") ? 100 : 1);
  if (number !== undefined && isRounded(value, number))
    return { ...cell, z: `${literal(before)}0${literal(after)}` };
  return /[\p{L}\d]/u.test(shown) ? { t: "s", v: shown } : { ...cell, z: undefined };
}

export function mendCell(cell: CellObject): CellObject {
  const { w: shown, z: format = "General" } = cell;
  if (cell.f && ERROR_TEXT.test(shown ?? "")) return { ...cell, t: "e" };
  if (cell.t !== "n") return cell;
  if (shown === undefined) return { ...cell, z: decodeXML(String(format).replaceAll("&quot;", '"\\""')) };
  if (format === UNKNOWN_DATE) return { ...cell, z: dateFormat(shown) };
  const isDate = /[dmyh]/i.test(String(format).replace(/"[^"]*"|\[[^\]]*\]/g, ""));
  return isDate ? cell : withUnit(cell, shown);
}
