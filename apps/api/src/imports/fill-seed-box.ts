import { isDeepStrictEqual } from "node:util";
import { EMPTY_SEED } from "@hortulus/shared";
import type { ImportReport, SeedChange, SeedValues } from "@hortulus/shared";
import { requireConcrete } from "../catalogue/concrete.ts";
import { nextIds } from "../database/bulk.ts";
import { recordImport } from "../history/record.ts";
import type { Owner } from "../rpc/procedures.ts";
import { findPackets, lockPackets, packetOf, savePackets } from "../seeds/packets.ts";
import type { Packet, StoredPacket } from "../seeds/packets.ts";

export interface PacketRow {
  plantId: number;
  uniqueName: string;
  values: Partial<SeedValues>;
}

export interface FilledBox extends Pick<ImportReport, "created" | "updated" | "unchanged" | "importId"> {
  changes: SeedChange[];
}

interface RowChange {
  uniqueName: string;
  stored: StoredPacket | undefined;
  after: Packet;
}

const identityOf = ({ plantId, additionalName, harvestYear, origin }: Packet): string =>
  JSON.stringify([plantId, additionalName, harvestYear, origin]);

const valuesOf = ({ plantId: _, ...values }: Packet): SeedValues => values;

function withRow({ plantId, values }: PacketRow, stored?: StoredPacket): Packet {
  const given = Object.entries<unknown>(values).filter(([, value]) => value !== undefined);
  return { ...(stored ? packetOf(stored) : EMPTY_SEED), ...Object.fromEntries(given), plantId };
}

/** Each packet answers for one row. Rows that change nothing choose first, so that their order does not matter. */
function matchRows(rows: readonly PacketRow[], box: StoredPacket[]): RowChange[] {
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
      return { uniqueName: row.uniqueName, stored, after: withRow(row, stored) };
    });
}

/** Adds and updates packets, inside the caller's transaction. Without `save` it only tells what it would do. */
export async function fillSeedBox(
  owner: Owner,
  rows: readonly PacketRow[],
  { files, save }: { files: string[]; save: boolean },
): Promise<FilledBox> {
  const { em, userId: ownerId } = owner;
  if (save)
    await requireConcrete(
      em,
      rows.map(({ plantId }) => plantId),
    );
  const changed = matchRows(rows, await (save ? lockPackets(owner) : findPackets(owner)));
  const created = changed.filter(({ stored }) => !stored).length;
  const counts = { created, updated: changed.length - created };
  const filled: FilledBox = {
    ...counts,
    unchanged: rows.length - changed.length,
    changes: changed.map(({ uniqueName, stored, after }) => ({
      uniqueName,
      from: stored ? valuesOf(packetOf(stored)) : null,
      to: valuesOf(after),
    })),
  };
  if (!save || changed.length === 0) return filled;

  const newIds = (await nextIds(em, "seeds", created)).values();
  const changes = changed.map(({ stored, after }) => ({
    subjectId: stored?.id ?? newIds.next().value ?? 0,
    before: stored ? packetOf(stored) : null,
    after,
  }));
  await savePackets(
    em,
    changes.map(({ subjectId: id, after }, index) => ({
      ...after,
      id,
      ownerId,
      version: changed[index]?.stored?.version ?? 0,
    })),
  );
  return {
    ...filled,
    importId: await recordImport(em, { ...counts, ownerId, files, createdPlantIds: [], changes }),
  };
}
