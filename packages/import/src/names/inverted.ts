import type { KnownNames } from "./known-names.ts";

const TWO_PARTS = /^([^,;|/()]+), ([^,;|/()]+)$/;
/** Where a plant is from, what it is like or whose it is. German attributes end in a hyphen. */
const ATTRIBUTE = /^\S+(?:ese|ish|ian|ern|ing|[^e]ed|'s|leaf|ische[rs]?|liche[rs]?|ige[rs]?|-)$/;

/**
 * For a column of common names: turns "Potato, sweet" round, so that it is not read as two names.
 * Once a column has shown that habit, "Oak, Shumard" is turned too.
 */
export function inSpokenOrder(sample: readonly string[], { common }: KnownNames): (text: string) => string {
  const isKnown = (name: string): boolean => common.called(name).length > 0;
  function isSurelyInverted(text: string): boolean {
    const [, noun, attribute] = TWO_PARTS.exec(text) ?? [];
    if (noun === undefined || attribute === undefined) return false;
    if (isKnown(noun) && common.called(attribute).some((plant) => common.called(noun).includes(plant)))
      return false;
    return (
      isKnown(`${attribute} ${noun}`) ||
      common.isAttribute(attribute) ||
      (ATTRIBUTE.test(attribute) && !isKnown(attribute))
    );
  }
  const pairs = sample.filter((text) => TWO_PARTS.test(text));
  const sure = pairs.filter(isSurelyInverted).length;
  const isHabit = sure > 1 && sure * 2 >= pairs.length;
  return (text) => {
    const [, noun, attribute] = TWO_PARTS.exec(text) ?? [];
    if (noun === undefined || attribute === undefined || !(isHabit || isSurelyInverted(text))) return text;
    return attribute.endsWith("-")
      ? `${attribute}${noun}`
      : `${attribute} ${/^\p{Lu}/u.test(attribute) ? noun : noun.toLowerCase()}`;
  };
}
