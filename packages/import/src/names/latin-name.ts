import { parsePlantName } from "@hortulus/shared";
import type { PlantName } from "@hortulus/shared";
import { readAttached, readRemark, splitRest } from "./after-latin.ts";
import { readLabel, withoutMarks } from "./label.ts";
import { couldBeGenus } from "./latin-look.ts";
import { say } from "./messages.ts";
import { ask, askAboutValues, readFormalName } from "./reading.ts";
import type { NameContext, NameReading } from "./reading.ts";
import { readTaxon } from "./taxon.ts";

/** Reads a Latin name and accounts for each word after it. Words that may change the plant are asked about. */
export function readLatinName(text: string, context: NameContext): NameReading {
  const whole = parsePlantName(withoutMarks(text));
  if (!whole.ok) return ask(say.badName(text, whole.error));
  const label = readLabel(text);
  const taxon = readTaxon(label, context);
  if (whole.name.rank !== "family" && !couldBeGenus(taxon.genus, context, taxon))
    return ask(say.notLatin(text));
  const formal = readFormalName(label.cultivar === null ? taxon.latin : `${taxon.latin} '${label.cultivar}'`);
  if (formal.name === null) return formal;

  let reading: NameReading = { ...formal, tradeName: label.alias };
  const add = (read: (name: PlantName) => NameReading): void => {
    if (reading.name === null) return;
    const more = read(reading.name);
    reading = { ...reading, ...more, warnings: [...(reading.warnings ?? []), ...(more.warnings ?? [])] };
  };
  for (const words of [taxon.rest, label.tail.replace(/^'/, ", '")].map(splitRest)) {
    add((name) => readAttached(words.attached, name, label, context));
    add((name) => readRemark(text, words, name, context));
  }
  add((name) => {
    const { uniqueName } = name;
    if (label.stock.length > 0 && name.cultivar === null)
      return askAboutValues(say.stock(label.stock.join(" "), uniqueName), [uniqueName], name);
    const leftOut = [taxon.otherGenus, label.synonym, ...label.stock].filter(Boolean).join(" ");
    const unclosed = whole.warnings.filter(
      ({ code }) => code === "unclosed-quote" || code === "abbreviated-epithet",
    );
    const warnings = [
      ...unclosed.map((warning) => say.parserWarning(text, warning, uniqueName)),
      ...(leftOut ? [say.leftOut(leftOut, uniqueName)] : []),
      ...(taxon.guessedAuthor ? [say.guessedAuthor(taxon.guessedAuthor, uniqueName)] : []),
      ...(taxon.raisedEpithet ? [say.capitalEpithet(taxon.raisedEpithet, uniqueName)] : []),
    ];
    return { name, warnings };
  });
  return reading;
}
