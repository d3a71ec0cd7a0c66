import { nameKey, raiseFirst, splitUniqueName } from "@hortulus/shared";
import type { PlantName } from "@hortulus/shared";
import type { KnownNames } from "./known-names.ts";
import { genusOf } from "./known-plant.ts";
import { cultivarKey } from "./latin-index.ts";
import { say } from "./messages.ts";
import { ask, storedForm } from "./reading.ts";
import type { NameReading } from "./reading.ts";
import { isOneTypo } from "./spelling.ts";

/** Letters. Shorter genera, such as Lilium and Lolium, are often one letter apart by right. */
const SHORTEST_GENUS = 7;
const SHORTEST_CULTIVAR = 6;

/** Few people know the gender of a genus, or which hyphens an epithet has. */
const stemOf = (key: string): string =>
  key.replace(/(?:a|um|us|on|is|e|ii?)(?= |$)/g, "").replace(/[ -]/g, "");

function nearTaxa(latin: string, { latin: index }: KnownNames): string[] {
  const genus = genusOf(latin);
  const key = nameKey(latin);
  const nearGenera = index.isGenus(genus) ? [] : index.generaNear(genus);
  const twins = [genus, ...nearGenera]
    .flatMap((other) => index.taxaOf(other))
    .filter(
      (other) =>
        isOneTypo(key, nameKey(other)) || (key.includes(" ") && stemOf(key) === stemOf(nameKey(other))),
    );
  if (twins.length > 0 || genus.length < SHORTEST_GENUS) return twins;
  // Few mistype a first letter, so Sechium is no Echium.
  return nearGenera
    .filter((other) => key.startsWith(other.charAt(0)))
    .map((other) => raiseFirst(other) + latin.slice(genus.length));
}

/** The names with one part put right: the species, or else the variety below it. */
function nearLatin(latin: string, known: KnownNames): string[] {
  if (known.latin.has(latin)) return [];
  const species = /^\S+ (?:x )?\S+/.exec(latin)?.[0] ?? latin;
  const whole = nearTaxa(latin, known);
  if (whole.length > 0 || species === latin || known.latin.has(species)) return whole;
  return nearTaxa(species, known).map((twin) => twin + latin.slice(species.length));
}

/** A cultivar's name is its own within the whole genus. */
function nearCultivars(
  { uniqueName, cultivar }: PlantName,
  known: KnownNames,
): { mistyped: string[]; elsewhere: string[] } {
  const { latin } = splitUniqueName(uniqueName);
  const parent = known.latin.plant(latin)?.uniqueName ?? latin;
  const key = cultivarKey(cultivar ?? "");
  const isAlike = (other: string): boolean =>
    other === key || (key.length >= SHORTEST_CULTIVAR && !/\d/.test(key + other) && isOneTypo(key, other));
  const twins = known.latin.cultivarsIn(genusOf(parent)).filter((twin) => isAlike(twin.key));
  const isSibling = (name: string): boolean => nameKey(splitUniqueName(name).latin) === nameKey(parent);
  const isKin = (name: string): boolean =>
    name.startsWith(`${parent} `) || parent.startsWith(splitUniqueName(name).latin);
  return {
    mistyped: twins.map((twin) => twin.uniqueName).filter(isSibling),
    elsewhere: twins.map((twin) => twin.uniqueName).filter(isKin),
  };
}

/** A new name that is nearly a known one is asked about. The same cultivar under a kindred name only gets a warning. */
export function checkForTwins(
  reading: NameReading,
  known: KnownNames,
  { citesAuthors = false } = {},
): NameReading {
  const { name } = reading;
  if (name === null || known.latin.has(name.uniqueName)) return reading;
  const { uniqueName } = name;
  const { latin, quotedCultivar } = splitUniqueName(uniqueName);
  const accepted = known.latin.plant(latin)?.uniqueName;
  if (accepted && known.latin.has(`${accepted} ${quotedCultivar}`)) return reading;

  const { mistyped = [], elsewhere = [] } = quotedCultivar ? nearCultivars(name, known) : {};
  // Whoever cites authors can spell a genus, so only a whole name counts then.
  const taxa = nearLatin(latin, known)
    .filter((twin) => !citesAuthors || known.latin.has(twin))
    .flatMap((twin) => storedForm(`${twin} ${quotedCultivar ?? ""}`));
  const twins = [...taxa, ...mistyped];
  const shown = twins.map(
    (twin) => [twin, splitUniqueName(twin).latin].find((own) => known.latin.has(own)) ?? genusOf(twin),
  );
  if (twins.length > 0)
    return { ...reading, ...ask(say.nearTwin(uniqueName, shown), [...twins, uniqueName]) };
  if (elsewhere.length === 0) return reading;
  return { ...reading, ...ask(say.nearTwin(uniqueName, elsewhere), [...elsewhere, uniqueName]), name };
}
