import type { NameError, NameWarning } from "@hortulus/shared";
import { quote } from "../cells/cell.ts";
import { finding } from "../wording.ts";
import type { Finding } from "../wording.ts";

const ERRORS_DE: Record<NameError["code"], string> = {
  empty: "ist leer.",
  "too-long": "ist zu lang für einen Namen.",
  "no-genus": "beginnt nicht mit einer botanischen Gattung.",
  "abbreviated-genus": "kürzt die Gattung ab. Schreib sie aus.",
  "family-with-epithet": "nennt eine Familie, wo die Gattung stehen müsste.",
};

const WARNINGS_DE: Record<NameWarning["code"], string> = {
  "capital-epithet": "wurde das großgeschriebene Wort als Art gelesen.",
  "abbreviated-epithet": "sieht die Art abgekürzt aus.",
  "guessed-cultivar": "wurden die Wörter nach der Gattung als Sorte gelesen.",
  "unclosed-quote": "fehlt das Anführungszeichen nach der Sorte.",
  "ignored-words": "wurden Wörter weggelassen.",
};

const MAX_LISTED = 5;
const listed = (names: readonly string[]): string =>
  [...new Set(names)].slice(0, MAX_LISTED).join(", ") + (new Set(names).size > MAX_LISTED ? ", …" : "");

export const say = {
  badName: (text: string, { code, message }: NameError): Finding =>
    finding("bad-name", message, `${quote(text)} ${ERRORS_DE[code]}`),
  parserWarning: (text: string, { code, message }: NameWarning, plant: string): Finding =>
    finding(
      code,
      `${message} The plant is ${plant}.`,
      `In ${quote(text)} ${WARNINGS_DE[code]} Die Pflanze ist ${plant}.`,
    ),
  notLatin: (text: string): Finding =>
    finding(
      "bad-name",
      `${quote(text)} does not look like a Latin name, and no plant in the catalogue is called so.`,
      `${quote(text)} sieht nicht wie ein botanischer Name aus, und keine Pflanze im Katalog heißt so.`,
    ),
  leftOut: (words: string, plant: string): Finding =>
    finding(
      "ignored-words",
      `${quote(words)} was left out. The plant is ${plant}.`,
      `${quote(words)} wurde weggelassen. Die Pflanze ist ${plant}.`,
    ),
  capitalEpithet: (word: string, plant: string): Finding =>
    finding(
      "capital-epithet",
      `${quote(word)} was read as an epithet. The plant is ${plant}.`,
      `${quote(word)} wurde als Artname gelesen. Die Pflanze ist ${plant}.`,
    ),
  guessedCultivar: (words: string, plant: string): Finding =>
    finding(
      "guessed-cultivar",
      `${quote(words)} was read as a cultivar. The plant is ${plant}.`,
      `${quote(words)} wurde als Sorte gelesen. Die Pflanze ist ${plant}.`,
    ),
  guessedAuthor: (words: string, plant: string): Finding =>
    finding(
      "guessed-author",
      `${quote(words)} was read as an author, as the column has many. The plant is ${plant}.`,
      `${quote(words)} wurde als Autor gelesen, weil die Spalte viele nennt. Die Pflanze ist ${plant}.`,
    ),
  wideName: (text: string, plant: string, others: readonly string[]): Finding =>
    finding(
      "guessed-plant",
      `${quote(text)} was taken for ${plant}, but may also be ${listed(others)}.`,
      `${quote(text)} wurde als ${plant} gelesen, kann aber auch ${listed(others)} sein.`,
    ),
  guessedSpecies: (cultivar: string, parent: string): Finding =>
    finding(
      "guessed-species",
      `${quote(cultivar)} was taken for a cultivar of ${parent}, and inherits from it, also what is edible.`,
      `${quote(cultivar)} wurde als Sorte von ${parent} gelesen und erbt davon, auch was essbar ist.`,
    ),
  byCultivarAlone: (text: string, plant: string): Finding =>
    finding(
      "guessed-plant",
      `${quote(text)} names only a cultivar, and was taken for ${plant}.`,
      `${quote(text)} nennt nur eine Sorte und wurde als ${plant} gelesen.`,
    ),
  saysMore: (words: string, plant: string): Finding =>
    finding(
      "says-more",
      `${quote(words)} says more than ${plant}, so another plant or a form of it may be meant.`,
      `${quote(words)} sagt mehr als ${plant}. Gemeint ist vielleicht eine andere Pflanze oder eine Form davon.`,
    ),
  besideCrop: (text: string, words: string, plant: string): Finding =>
    finding(
      "says-more",
      `No plant in the catalogue is called ${quote(text)}. Without ${quote(words)} it is ${plant}, so a cultivar or another plant may be meant.`,
      `Keine Pflanze im Katalog heißt ${quote(text)}. Ohne ${quote(words)} wäre es ${plant}, gemeint ist also vielleicht eine Sorte oder eine andere Pflanze.`,
    ),
  stock: (words: string, plant: string): Finding =>
    finding(
      "stock-details",
      `${quote(words)} is a size or rootstock, so the row's values may not hold for ${plant} as such.`,
      `${quote(words)} ist eine Größe oder Unterlage. Die Werte der Zeile gelten darum vielleicht nicht für ${plant} überhaupt.`,
    ),
  severalPlants: (text: string): Finding =>
    finding(
      "several-plants",
      `${quote(text)} names more than one plant.`,
      `${quote(text)} nennt mehr als eine Pflanze.`,
    ),
  firstOfSeveral: (text: string, plant: string): Finding =>
    finding(
      "several-plants",
      `${quote(text)} names several cultivars, of which only ${plant} was taken.`,
      `${quote(text)} nennt mehrere Sorten, von denen nur ${plant} übernommen wurde.`,
    ),
  ambiguous: (text: string, plants: readonly string[]): Finding =>
    finding(
      "ambiguous-common-name",
      `${quote(text)} may be ${listed(plants)}.`,
      `${quote(text)} kann ${listed(plants)} sein.`,
    ),
  unknownCommon: (text: string, near: readonly string[]): Finding =>
    finding(
      "unknown-common-name",
      `No plant in the catalogue is called ${quote(text)}.${near.length > 0 ? ` Nearest: ${listed(near)}.` : ""}`,
      `Keine Pflanze im Katalog heißt ${quote(text)}.${near.length > 0 ? ` Am nächsten: ${listed(near)}.` : ""}`,
    ),
  onlyGenus: (genus: string): Finding =>
    finding("only-genus", `${genus} is a whole genus.`, `${genus} ist eine ganze Gattung.`),
  nearTwin: (name: string, twins: readonly string[]): Finding =>
    finding(
      "near-twin",
      `${name} is new, but the catalogue has ${listed(twins)}.`,
      `${name} ist neu, aber im Katalog steht schon ${listed(twins)}.`,
    ),
  otherPlantsName: (commonName: string, plant: string, bearer: string): Finding =>
    finding(
      "guessed-plant",
      `The row went to ${plant}, though the catalogue knows ${quote(commonName)} as ${bearer}.`,
      `Die Zeile ging an ${plant}, obwohl der Katalog ${quote(commonName)} als ${bearer} kennt.`,
    ),
  maybeCultivar: (commonName: string, plant: string): Finding =>
    finding(
      "guessed-plant",
      `${quote(commonName)} was taken for a new name of ${plant}. If it is a cultivar, the row's size is not the species'.`,
      `${quote(commonName)} wurde als neuer Name von ${plant} gelesen. Ist es eine Sorte, gilt das Maß der Zeile nicht für die Art.`,
    ),
  narrowed: (commonName: string, species: string, plant: string): Finding =>
    finding(
      "narrowed",
      `${quote(commonName)} says more than ${species}, so the row was taken for ${plant}.`,
      `${quote(commonName)} sagt mehr als ${species}. Die Zeile wurde darum als ${plant} gelesen.`,
    ),
};
