import { MAX_TYPED_NAME_LENGTH } from "@hortulus/shared";
import { readCommonName } from "./common-name.ts";
import { genusOf } from "./known-plant.ts";
import { withoutMarks } from "./label.ts";
import { latinStart } from "./latin-look.ts";
import { readLatinName } from "./latin-name.ts";
import { say } from "./messages.ts";
import { ask, readFormalName } from "./reading.ts";
import type { NameContext, NameReading } from "./reading.ts";
import { checkForTwins } from "./twins.ts";

/** "Tomato (Solanum lycopersicum)" and "Tomato - Solanum lycopersicum". */
function readLatinAfterCommon(text: string, context: NameContext): NameReading | undefined {
  const [, common = "", inBrackets, afterDash] =
    /^(.+?)\s*(?:\((.+)\)|(?:\s[-–—/]|[:,])\s(.+))$/.exec(text) ?? [];
  const latin = inBrackets ?? afterDash ?? "";
  const start = latinStart(latin, context.known);
  if (start !== "species" && (start !== "looks" || !/^\p{Lu}\S+ \p{Ll}/u.test(latin))) return undefined;
  return { ...readLatinName(latin, context), commonName: common };
}

function withCandidates(reading: NameReading, first: readonly string[]): NameReading {
  const { doubt } = reading;
  return doubt
    ? { ...reading, doubt: { ...doubt, candidates: [...new Set([...first, ...doubt.candidates])] } }
    : reading;
}

/** Reads a name that may be Latin or common. The column's style settles what could be either. */
export function readName(typed: string, context: NameContext): NameReading {
  const { known, style } = context;
  if (typed.length > MAX_TYPED_NAME_LENGTH) return readFormalName(typed);
  const text = withoutMarks(typed);
  const start = latinStart(text, known);
  if (start === "species") return readLatinName(text, context);
  const both = start === "looks" ? undefined : readLatinAfterCommon(text, context);
  if (both) return both;
  const isCommonGenus = known.common.called(genusOf(text)).length > 0;
  const looksLatin =
    start === "looks" ||
    (style.isScientific && /^\p{Lu}\p{Ll}+ \p{Ll}/u.test(text) && known.common.called(text).length === 0);
  const isSurelyLatin =
    start === "genus" || (looksLatin && (!isCommonGenus || (start === "looks" && style.isScientific)));
  if (style.kind === "latin" && isSurelyLatin) return readLatinName(text, context);

  const { isRecognised, ...common } = readCommonName(text, context);
  if (common.name !== null) return common;
  const latin = readLatinName(text, context);
  const asLatin = latin.name ? [latin.name.uniqueName] : (latin.doubt?.candidates ?? []);
  if (start === "genus") {
    if (latin.name?.rank !== "genus" || style.kind !== "common")
      return isRecognised && !latin.name ? common : latin;
    return ask(say.onlyGenus(text), [
      ...(common.doubt?.candidates ?? []),
      ...known.latin.taxaOf(text).slice(1),
      ...asLatin,
    ]);
  }
  // "Borage officinalis".
  const twin = checkForTwins(latin, known);
  if (latin.name?.rank === "species" && twin.name === null) return twin;
  // A new genus is no common name that we know.
  if (isRecognised || style.kind === "common")
    return withCandidates(common, start === "looks" ? asLatin : []);
  if (start === "looks" || latin.name?.rank === "family") return latin;
  if (style.kind !== "latin")
    return latin.doubt?.code === "bad-name" && /^\p{L}+\./u.test(text) ? latin : common;
  return latin.name
    ? latin
    : withCandidates(latin, asLatin.length > 0 ? [] : (common.doubt?.candidates ?? []));
}
