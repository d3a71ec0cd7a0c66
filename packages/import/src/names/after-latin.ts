import { splitUniqueName } from "@hortulus/shared";
import type { PlantName } from "@hortulus/shared";
import { knownCultivar } from "./cultivars.ts";
import { genusOf, isBelow } from "./known-plant.ts";
import type { Label } from "./label.ts";
import { isFormWord, latinStart } from "./latin-look.ts";
import { say } from "./messages.ts";
import { ask, askAboutValues, guess, readFormalName, storedForm } from "./reading.ts";
import type { NameContext, NameReading } from "./reading.ts";
import { wordsOf } from "./spelling.ts";
import { QUALIFIER } from "./taxon.ts";

/** What parts a remark from the words that belong to the name. */
const SEPARATOR = /\s*(?:[([,;:/+=]|(?:^|\s)(?:[-–—]|and|or|und|oder)(?=\s)|^&)\s*/;

interface Words {
  /** Straight after the Latin ones. */
  attached: string;
  remark: string;
  isInBrackets: boolean;
}

export function splitRest(rest: string): Words {
  const found = SEPARATOR.exec(rest);
  if (!found) return { attached: rest, remark: "", isInBrackets: false };
  // "Black and White" and "Wine & Roses" are one name.
  const isOneName =
    found.index > 0 &&
    /^\s*[a-z]+\s*$/.test(found[0]) &&
    /^\p{Lu}/u.test(rest.slice(found.index + found[0].length));
  if (isOneName) return { attached: rest, remark: "", isInBrackets: false };
  const remark = rest
    .slice(found.index + found[0].length)
    .replace(/[()[\]]/g, "")
    .trim();
  return { attached: rest.slice(0, found.index), remark, isInBrackets: /[([=]/.test(found[0]) };
}

/** The Latin name in a remark, with "T. erecta" written out. */
function otherPlant(remark: string, { genus }: PlantName, { known }: NameContext): string | undefined {
  const text = remark.replace(/^\p{Lu}\.\s*(?=\p{Ll})/u, `${genus} `);
  const start = latinStart(text, known);
  if (start === "species" || start === "looks") return storedForm(text.split(/[,;/]/, 1).join())[0];
  return known.latin.has(`${genus} ${remark}`)
    ? storedForm(`${genus} ${remark.toLowerCase()}`)[0]
    : undefined;
}

function isCommonNameOf(words: string, { uniqueName }: PlantName, { known }: NameContext): boolean {
  const own = splitUniqueName(known.latin.plant(uniqueName)?.uniqueName ?? uniqueName).latin;
  const isKin = (other: string): boolean =>
    other === own || isBelow(other, own) || (isBelow(own, other) && other !== genusOf(own));
  return known.common.allCalled(words).some((plant) => isKin(plant.uniqueName));
}

/** "Malus domestica Boskop" names a cultivar by its common name. */
function withCommonName(words: string, name: PlantName, { known }: NameContext): NameReading {
  const bearers = known.common.called(words).map(({ uniqueName }) => uniqueName);
  const [cultivar] = bearers.filter((bearer) => isBelow(bearer, name.uniqueName) && bearer.endsWith("'"));
  return cultivar
    ? guess(say.narrowed(words, name.uniqueName, cultivar), [cultivar, name.uniqueName])
    : { name, commonName: words };
}

/** Words after a species' name that are no common name of it: a cultivar, or something to ask about. */
function readAsCultivar(
  words: string,
  name: PlantName,
  context: NameContext,
  isAttached: boolean,
): NameReading {
  const existing = knownCultivar(name.uniqueName, words, context.known);
  const [cultivar] = storedForm(`${name.uniqueName} '${words.replace(/'$/, "")}'`);
  // The Latin words stay as they were typed, also where the catalogue has the cultivar under a variety.
  const isOwn = name.rank === "genus" || splitUniqueName(existing ?? "").latin === name.uniqueName;
  if (existing)
    return readFormalName(
      isOwn ? existing : `${name.uniqueName} ${splitUniqueName(existing).quotedCultivar}`,
    );
  const isName = /^[\p{Lu}\d]/u.test(words);
  if (cultivar && isName && isAttached)
    return guess(say.guessedCultivar(words, cultivar), [cultivar, name.uniqueName]);
  const isVague = /\b(?:related|similar|others?|species|etc|verwandte|andere|Arten)\b/i.test(words);
  const asEpithet =
    isAttached && /^[a-z-]+$/.test(words) && !isFormWord(words)
      ? storedForm(`${name.uniqueName} ${words}`)
      : [];
  const candidates = isVague
    ? [name.uniqueName]
    : [name.rank === "genus" ? asEpithet : [], cultivar ?? [], asEpithet, name.uniqueName].flat();
  return askAboutValues(say.saysMore(words, name.uniqueName), candidates, name);
}

export function readAttached(
  words: string,
  name: PlantName,
  label: Label,
  context: NameContext,
): NameReading {
  if (words === "") return { name };
  if (/^F-?1(?:[ -]hybride?)?$/i.test(words))
    return name.cultivar === null
      ? askAboutValues(say.saysMore(words, name.uniqueName), [name.uniqueName], name)
      : { name };
  if (!knownCultivar(name.uniqueName, words, context.known) && isCommonNameOf(words, name, context))
    return withCommonName(words, name, context);
  const other = /^\S+ \p{Ll}/u.test(words) ? otherPlant(words, name, context) : undefined;
  if (other) return ask(say.severalPlants(`${name.uniqueName} ${words}`), [name.uniqueName, other]);
  if (name.cultivar === null) return readAsCultivar(words, name, context, true);
  return /^\p{Lu}/u.test(words) || label.hasTradeMark
    ? { name, tradeName: words }
    : { name, warnings: [say.leftOut(words, name.uniqueName)] };
}

export function readRemark(
  text: string,
  { remark, isInBrackets }: Words,
  name: PlantName,
  context: NameContext,
): NameReading {
  const { known, style } = context;
  if (remark.replace(QUALIFIER, "") === "") return { name };
  const isParentage = name.isHybrid && /\s[x×]\s|hybrid/i.test(remark);
  if (isParentage || !/[\p{L}\d]/u.test(remark))
    return { name, warnings: [say.leftOut(remark, name.uniqueName)] };
  if (isCommonNameOf(remark, name, context)) return withCommonName(remark, name, context);
  const other = remark.startsWith("'")
    ? storedForm(`${name.parentName} ${remark.replace(/^('.+?')[\s,/].*/, "$1")}`)[0]
    : otherPlant(remark, name, context);
  if (other) {
    const [own, second] = [name.uniqueName, other].map((latin) => known.latin.plant(latin));
    if (own && own === second) return { name };
    // What a row says of several cultivars holds for the first.
    if (name.cultivar !== null && remark.startsWith("'"))
      return guess(say.firstOfSeveral(text, name.uniqueName), [name.uniqueName, other]);
    // In brackets stands a synonym, unless the catalogue knows better.
    if (!isInBrackets || (own && second)) return ask(say.severalPlants(text), [name.uniqueName, other]);
  }
  if (!other && style.addsCommonNames && !wordsOf(remark).every(isFormWord))
    return { name, commonName: remark };
  if (other || name.cultivar !== null) return { name, warnings: [say.leftOut(remark, name.uniqueName)] };
  return readAsCultivar(remark, name, context, false);
}
