import { splitUniqueName } from "@hortulus/shared";
import { bareCultivar, knownCultivar } from "../names/cultivars.ts";
import type { KnownNames } from "../names/known-names.ts";
import { genusOf } from "../names/known-plant.ts";
import { ask, readFormalName } from "../names/reading.ts";
import type { Doubt } from "../names/reading.ts";
import { pacedMap } from "../paced.ts";
import type { PacketRecord } from "../plant-file.ts";
import type { PacketColumn } from "../tables/layout.ts";
import type { RowsContext } from "./context.ts";
import { decide, withChoice } from "./decide.ts";
import type { Identity } from "./identity.ts";
import { say } from "./messages.ts";
import { readPacket } from "./packet-values.ts";

interface PacketIdentity extends Identity {
  /** The words that the plant's name does not hold. */
  packetName?: string;
}

const cultivarOf = (uniqueName = ""): string | undefined =>
  splitUniqueName(uniqueName).quotedCultivar?.slice(1, -1);

/** The catalogue's plant for a name: itself, or for a cultivar that it lacks, the parent. Never a genus. */
function plantFor(uniqueName: string, known: KnownNames): { plant: string; cultivar?: string } | undefined {
  const { latin } = splitUniqueName(uniqueName);
  const cultivar = cultivarOf(uniqueName);
  const own =
    known.latin.plant(uniqueName)?.uniqueName ?? (cultivar && knownCultivar(latin, cultivar, known));
  const plant = own || known.latin.plant(latin)?.uniqueName;
  return plant?.includes(" ") ? { plant, cultivar: own ? undefined : cultivar } : undefined;
}

/** The names worth trying. A packet changes no plant, so words beside a known crop may be taken for its variety. */
function likelyNames({ reading: { name, doubt } }: Identity): string[] {
  const candidates = doubt?.candidates ?? [];
  if (doubt?.code === "guessed-species") return candidates;
  if (name) return [name.uniqueName];
  if (doubt?.code === "near-twin") return candidates.slice(-1);
  return doubt?.code === "says-more" || doubt?.code === "stock-details" ? candidates.slice(0, 1) : [];
}

/** A seed list adds nothing to the catalogue: a cultivar that it lacks becomes the packet's additional name. */
function asPacket(identity: Identity, known: KnownNames): PacketIdentity {
  const { name, doubt, warnings } = identity.reading;
  const offered = (names: readonly string[]): string[] =>
    names.flatMap((other) => plantFor(other, known)?.plant ?? []);
  const narrowed: Doubt | undefined = doubt && { ...doubt, candidates: offered(doubt.candidates) };
  const [found] = likelyNames(identity).flatMap((other) => plantFor(other, known) ?? []);
  if (found) {
    const { plant, cultivar } = found;
    const isGuess = ["says-more", "stock-details", "guessed-plant", "narrowed"].includes(doubt?.code ?? "");
    const told = narrowed && isGuess ? { ...narrowed, ...say.packetOf(identity.text, plant) } : undefined;
    return {
      ...identity,
      packetName: cultivar,
      reading: { name: readFormalName(plant).name, warnings, doubt: told },
    };
  }
  const packetName =
    bareCultivar(identity.variety) || (cultivarOf(name?.uniqueName ?? doubt?.candidates[0]) ?? identity.text);
  if (!name) return { ...identity, packetName, reading: { name, doubt: narrowed } };
  const kin = offered([name.parentName ?? "", ...known.latin.taxaOf(genusOf(name.uniqueName))]);
  return {
    ...identity,
    packetName,
    reading: ask(say.notInCatalogue(splitUniqueName(name.uniqueName).latin), kin),
  };
}

/** The records of the rows that go into a seed box. */
export async function readPackets(
  identities: readonly Identity[],
  columns: readonly PacketColumn[],
  context: RowsContext,
): Promise<PacketRecord[]> {
  const { known, report, choices } = context;
  const packets = await pacedMap(identities, (identity): PacketRecord[] => {
    const { row } = identity;
    const choice = choices.get(row.number);
    const asRead = asPacket(identity, known);
    const final = choice ? asPacket(withChoice({ ...asRead, variety: "" }, choice, known), known) : asRead;
    const name = decide(asRead, final, context);
    const plantId = name && known.latin.plant(name.uniqueName)?.id;
    if (!name || !plantId) return [];
    const packetName = final.packetName ?? (name.cultivar === null ? asRead.packetName : undefined);
    const values = readPacket(row, columns, { packetName, report });
    return [{ row: row.number, ...report.inSheet, plantId, uniqueName: name.uniqueName, values }];
  });
  return packets.flat();
}
