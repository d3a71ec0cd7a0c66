import { decodeHTMLStrict } from "entities/decode";

const LINE_TAGS = "br|p|div|li|ul|ol|dl|dt|dd|tr|table|h[1-6]|hr|blockquote";
const INLINE_TAGS =
  "a|abbr|b|big|center|cite|code|del|em|font|i|img|ins|mark|nobr|o:p|s|small|span|strong|sub|sup|tbody|td|th|thead|u|wbr";

/** Only HTML's own tags, with attributes that have values, so that "<6 or >7" and "<a foot>" stay. */
const tag = (names: string): string =>
  String.raw`</?(?:${names})(?:\s+[\w:-]+\s*=\s*(?:"[^"<]*"|'[^'<]*'|[^\s"'<>]+))*\s*/?>`;

const HIDDEN = /<!--[^<]*?-->|<(script|style)\b[^<>]*>[^<]*<\/\1>/gi;
const LINE_BREAK = new RegExp(tag(LINE_TAGS), "gi");
const INLINE = new RegExp(tag(INLINE_TAGS), "gi");

/** A cell without HTML tags and entities. Breaks and list items become lines. */
export function plainText(text: string): string {
  if (!/[<&]/.test(text)) return text;
  // Entities come first, since exports often escape their tags, and the entities once more.
  const plain = decodeHTMLStrict(text.replace(/&amp;(?=#?\w+;)/g, "&").replace(/&nbsp\b;?/g, " "))
    .replace(HIDDEN, "")
    .replace(LINE_BREAK, "\n")
    .replace(INLINE, "");
  if (plain === text) return text;
  return plain
    .split("\n")
    .map((line) => line.replace(/\s+/g, " ").trim())
    .filter(Boolean)
    .join("\n");
}
