import { isConcreteRank, MAX_NAME_LENGTH, splitUniqueName } from "@hortulus/shared";
import type { SeedValues } from "@hortulus/shared";
import { readAmount, readYear, seedUnitIn } from "../cells/packets.ts";
import { findFlag } from "../cells/words.ts";
import { bareCultivar, knownCultivar } from "../names/cultivars.ts";
import type { KnownNames } from "../names/known-names.ts";
import { genusOf } from "../names/known-plant.ts";
import { ask, readFormalName } from "../names/reading.ts";
import type { NameReading } from "../names/reading.ts";
import { cellToText } from "../native/cells.ts";
import type { PacketColumn } from "../tables/layout.ts";
import type { Row } from "../tables/table.ts";
import type { Identity } from "./identity.ts";
import { say } from "./messages.ts";
import type { TableReport } from "./table-report.ts";

const MAX_LENGTHS = { additionalName: MAX_NAME_LENGTH, origin: MAX_NAME_LENGTH, notes: 2000 };

/** The catalogue's plant for a name: itself, or for a cultivar that it lacks, the parent. */
function plantFor(uniqueName: string, known: KnownNames): { plant: string; cultivar?: string } | undefined {
  const { latin, quotedCultivar } = splitUniqueName(uniqueName);
  const cultivar = quotedCultivar?.slice(1, -1);
  const own =
    known.latin.plant(uniqueName)?.uniqueName ?? (cultivar && knownCultivar(latin, cultivar, known));
  const plant = own || known.latin.plant(latin)?.uniqueName;
  return plant?.includes(" ") ? { plant, cultivar: own ? undefined : cultivar } : undefined;
}

/**
 * A seed list adds nothing to the catalogue: a cultivar that it lacks becomes the packet's additional name.
 * So words beside a known crop need no question, and only a guess at the crop itself is told.
 */
export function asPacket(identity: Identity, known: KnownNames): Identity {
  const { name, doubt } = identity.reading;
  const isCropKnown = doubt?.code === "says-more" || doubt?.code === "stock-details";
  const twin = doubt?.code === "near-twin" ? doubt.candidates.at(-1) : undefined;
  const wanted = name?.uniqueName ?? (isCropKnown ? doubt.candidates[0] : twin);
  const found = wanted === undefined ? undefined : plantFor(wanted, known);
  const offered = (names: readonly string[]): string[] =>
    names.flatMap((other) => plantFor(other, known)?.plant ?? []);
  const cultivar =
    found?.cultivar ?? splitUniqueName(wanted ?? doubt?.candidates[0] ?? "").quotedCultivar?.slice(1, -1);
  const kept = (reading: NameReading, packetName: string | undefined): Identity => ({
    ...identity,
    packetName,
    reading,
  });

  if (found) {
    const reading = { name: readFormalName(found.plant).name, warnings: identity.reading.warnings };
    const question = isCropKnown && found.cultivar ? say.packetOf(found.plant, found.cultivar) : doubt;
    const isGuess =
      question && (isCropKnown || question.code === "guessed-plant" || question.code === "narrowed");
    return kept(
      isGuess
        ? { ...reading, doubt: { ...question, candidates: offered(doubt?.candidates ?? []) } }
        : reading,
      found.cultivar,
    );
  }
  const packetName = bareCultivar(identity.variety) || (cultivar ?? identity.text);
  if (!name)
    return kept({ name, doubt: doubt && { ...doubt, candidates: offered(doubt.candidates) } }, packetName);
  const species = known.latin.taxaOf(genusOf(name.uniqueName));
  const shown = isConcreteRank(name.rank) ? splitUniqueName(name.uniqueName).latin : name.uniqueName;
  return kept(ask(say.notInCatalogue(shown), offered([name.parentName ?? "", ...species])), packetName);
}

/** Nothing of a row is lost: what fits no field goes into the notes, with its header. */
export function readPacket(
  row: Row,
  columns: readonly PacketColumn[],
  { packetName, isExport, report }: { packetName?: string; isExport: boolean; report: TableReport },
): Partial<SeedValues> {
  const values: Partial<SeedValues> = {};
  const texts = {
    additionalName: packetName ? [packetName] : [],
    origin: [] as string[],
    notes: [] as string[],
  };
  const unitCell = columns.find(({ field }) => field === "unit")?.text(row) ?? "";
  for (const { field, header, text: textIn, unit, isLeftOver } of columns) {
    const text = (isExport ? cellToText(textIn(row)) : textIn(row)).replaceAll("\0", "");
    const place = { row: row.number, column: header };
    const labelled = header.startsWith("#") ? text : `${header}: ${text}`;
    if (text === "") continue;
    if (field === "amount" || field === "harvestYear") {
      const typed = field === "amount" ? `${text} ${unitCell}`.trim() : text;
      const harvestYear = field === "harvestYear" ? readYear(text) : undefined;
      const read = field === "amount" ? readAmount(typed, unit) : harvestYear && { harvestYear };
      if (read) Object.assign(values, read);
      else report.add("warning", place, field === "amount" ? say.noAmount(typed) : say.noYear(typed));
      if (!read) texts.notes.push(labelled.replace(text, () => typed));
    } else if (field === "unit") {
      const own = seedUnitIn(text);
      if (own) values.unit ??= own;
    } else if (field === "isArchived") {
      const isArchived = findFlag(text);
      if (isArchived === undefined) texts.notes.push(labelled);
      else values.isArchived = isArchived;
    } else {
      texts[field].push(isLeftOver ? labelled : text);
    }
  }
  for (const field of ["additionalName", "origin", "notes"] as const) {
    const text = texts[field].join(field === "notes" ? "\n" : ", ");
    const length = MAX_LENGTHS[field];
    if (text.length > length)
      report.add("warning", { row: row.number, column: null }, say.shortened(text, length));
    if (text !== "") values[field] = text.slice(0, length).trim().toWellFormed();
  }
  return values;
}
