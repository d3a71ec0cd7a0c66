import { isDeepStrictEqual } from "node:util";
import { EMPTY_SEED } from "@hortulus/shared";
import type { SeedValues } from "@hortulus/shared";
import { packetOf } from "../seeds/packets.ts";
import type { Packet, StoredPacket } from "../seeds/packets.ts";

export interface PacketRow {
  plantId: number;
  uniqueName: string;
  values: Partial<SeedValues>;
}

export interface Match<Row> {
  row: Row;
  stored: StoredPacket | undefined;
  after: Packet;
  /** The row's values that were not taken, since the gardener had set others. */
  keptEdits: (keyof SeedValues)[];
}

const identityOf = ({ plantId, additionalName, harvestYear, origin }: Packet): string =>
  JSON.stringify([plantId, additionalName, harvestYear, origin]);

function withRow({ plantId, values }: PacketRow, stored?: StoredPacket): Packet {
  const given = Object.entries<unknown>(values).filter(([, value]) => value !== undefined);
  return { ...(stored ? packetOf(stored) : EMPTY_SEED), ...Object.fromEntries(given), plantId };
}

/** An amount means nothing without its unit. */
const EDITABLE = [["amount", "unit"], ["notes"], ["isArchived"]] as const;

/** What no import wrote, the gardener did. A packet in the archive is closed to imports altogether. */
function keepEdits<Row>(match: Match<Row>, written: Partial<Packet> = {}): Match<Row> {
  const imported = { ...EMPTY_SEED, ...written };
  const { stored, after } = match;
  if (!stored) return match;
  const isClosed = stored.isArchived && !imported.isArchived;
  const keptEdits = EDITABLE.filter(
    (fields) =>
      fields.some((field) => after[field] !== stored[field]) &&
      (isClosed || fields.some((field) => stored[field] !== imported[field])),
  ).flat();
  return {
    ...match,
    keptEdits,
    after: { ...after, ...Object.fromEntries(keptEdits.map((field) => [field, stored[field]])) },
  };
}

/**
 * The rows that differ from their packet, or have none. Each packet answers for one row, and rows that change nothing choose
 * first, so that their order does not matter. Without `imported`, which is what earlier imports wrote, edits are replaced.
 */
export function matchRows<Row extends PacketRow>(
  rows: readonly Row[],
  box: StoredPacket[],
  imported?: ReadonlyMap<number, Partial<Packet>>,
): Match<Row>[] {
  const unmatched = Map.groupBy(box, identityOf);
  const take = (row: PacketRow, fits: (stored: StoredPacket) => boolean): StoredPacket | undefined => {
    const alike = unmatched.get(identityOf(withRow(row))) ?? [];
    const place = alike.findIndex(fits);
    return place === -1 ? undefined : alike.splice(place, 1)[0];
  };
  return rows
    .filter((row) => !take(row, (stored) => isDeepStrictEqual(withRow(row, stored), packetOf(stored))))
    .map((row) => {
      const stored = take(row, () => true);
      const match: Match<Row> = { row, stored, after: withRow(row, stored), keptEdits: [] };
      return imported && stored ? keepEdits(match, imported.get(stored.id)) : match;
    });
}
