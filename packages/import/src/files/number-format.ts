/** A spreadsheet stores a number and a format. What the number means is often in the format alone. */

const TOKEN = /"[^"]*"|\\.|[_*].|\[[^\]]*\]|general|./gisu;
const PLACEHOLDER = /^(?:[0#?@]|general)$/i;
const CONDITION = /^\[([<>=]+)(-?[\d.]+)\]$/;
const SAYS_SOMETHING = /[\p{L}\p{Sc}'"’”′″%°<>≤≥]/u;

const DAY_MS = 24 * 60 * 60 * 1000;
/** Day 0 of a spreadsheet's dates. */
const EPOCH = Date.UTC(1899, 11, 30);
const DAYS_TO_1904 = 1462;
const MONTH_NAME = new Intl.DateTimeFormat("en", { month: "long", timeZone: "UTC" });

/** The part of a format that serves some of the numbers. */
interface Section {
  applies?: (value: number) => boolean;
  /** Its signs without the quoted text. */
  code: string;
  /** The text before, between and after its digits. */
  texts: string[];
}

/** 15 digits is what a spreadsheet shows; the rest is the noise of binary fractions. */
const digits = (value: number): string => String(Number(value.toPrecision(15)));

function textOf(token: string): string {
  if (token.startsWith('"')) return token.slice(1, -1);
  if (token.startsWith("\\")) return token.slice(1);
  if (token.startsWith("[")) return /^\[\$([^\]-]*)/.exec(token)?.[1] ?? "";
  return /^[_*.,/E+]/.test(token) ? "" : token;
}

function readSection(tokens: string[]): Section {
  const texts = [""];
  for (const token of tokens) {
    if (PLACEHOLDER.test(token)) texts.push("");
    else texts.push(`${texts.pop()}${textOf(token)}`);
  }
  const [, signs, bound] = tokens.map((token) => CONDITION.exec(token)).find(Boolean) ?? [];
  return {
    applies: signs
      ? (value) => signs.includes("<=>".charAt(Math.sign(value - Number(bound)) + 1))
      : undefined,
    code: tokens.filter((token) => token.length === 1 || PLACEHOLDER.test(token)).join(""),
    texts,
  };
}

function sectionsOf(format: string): Section[] {
  const sections: string[][] = [[]];
  for (const [token] of format.matchAll(TOKEN)) {
    if (token === ";") sections.push([]);
    else sections.at(-1)?.push(token);
  }
  return sections.map(readSection);
}

function dateText(days: number, code: string): string {
  const date = new Date(EPOCH + Math.round(days * DAY_MS));
  if (Number.isNaN(date.getTime())) return digits(days);
  const [day = "", time = ""] = date.toISOString().split("T");
  if (!/[dy]|mmm/i.test(code) && /[hs]/i.test(code)) return time.slice(0, 5);
  if (/d/i.test(code)) return day;
  if (/mmm/i.test(code))
    return /y/i.test(code) ? `${MONTH_NAME.format(date)} ${date.getUTCFullYear()}` : MONTH_NAME.format(date);
  return /m/i.test(code) ? day : String(date.getUTCFullYear());
}

function numberText(value: number, { code, texts }: Section): string {
  const [before = "", ...rest] = texts.map((text) => (SAYS_SOMETHING.test(text) ? text.trim() : ""));
  if (rest.length === 0) return before || digits(value);
  // Each comma after the last digit stands for a thousand: 1500 in `0.0, "kg"` is 1.5 kg.
  const thousands = /[0#?](,+)[^0#?]*$/.exec(code)?.[1]?.length ?? 0;
  const after = rest.at(-1) ?? "";
  const number = digits((value * (code.includes("%") ? 100 : 1)) / 1000 ** (after ? thousands : 0));
  return `${before} ${number}${/^[%'"’”′″]/.test(after) ? "" : " "}${after}`.trim();
}

export interface NumberFormat {
  /** Whether text stands among the digits, as in `0"'"00`, so that only the display tells the value. */
  splitsDigits: boolean;
  /** The number with its unit at full precision, or the date with as much of it as is shown. */
  text(value: number): string;
}

export function readNumberFormat(format: string, { is1904 = false } = {}): NumberFormat {
  const sections = sectionsOf(format);
  const [first = readSection([]), , zero] = sections;
  if (/[dmy]|h.*:/i.test(first.code) && !/[#?]|^0|general/i.test(first.code)) {
    return { splitsDigits: false, text: (days) => dateText(days + (is1904 ? DAYS_TO_1904 : 0), first.code) };
  }
  const sectionFor = (value: number): Section => {
    if (first.applies) return sections.find(({ applies }) => applies?.(value) ?? true) ?? first;
    return value === 0 && zero ? zero : first;
  };
  return {
    splitsDigits: first.texts.slice(1, -1).some((text) => text.trim() !== ""),
    text: (value) => numberText(value, sectionFor(value)),
  };
}
