import { splitUniqueName } from "@hortulus/shared";
import type { KnownNames } from "./known-names.ts";
import { isBelow } from "./known-plant.ts";

const NO_CULTIVAR =
  /^(?:(?:straight |pure )?species|wild(?: type)?|various|mixed|unnamed|generic|common|Wildform|Art|diverse|varieties|cultivars|in Sorten|i\. ?S\.?|verschiedene|namenlos)$/i;

/** A cultivar cell without its quotes. Empty if it says that there is none. */
export function bareCultivar(text: string): string {
  return NO_CULTIVAR.test(text)
    ? ""
    : text.replace(/^cv\.?\s+/, "").replace(/^['"‘“„‚`´]+|['"’”“‘`´]+$/g, "");
}

/** The catalogue's only cultivar of that name at or below a plant, however it is punctuated. */
export function knownCultivar(parent: string, cultivar: string, known: KnownNames): string | undefined {
  const accepted = splitUniqueName(known.latin.plant(parent)?.uniqueName ?? parent).latin;
  const names = known.latin.cultivarsCalled(cultivar).map(({ uniqueName }) => uniqueName);
  const own = names.find((name) => splitUniqueName(name).latin === accepted);
  const [only, other] = names.filter((name) => isBelow(name, accepted));
  return own ?? (other ? undefined : only);
}
