import type { SeedValues } from "@hortulus/shared";
import { LockMode } from "@mikro-orm/core";
import type { EntityManager } from "@mikro-orm/sql";
import { sql } from "kysely";
import type { Loaded } from "../catalogue/load.ts";
import { insertRows, query } from "../database/bulk.ts";
import type { Owner } from "../rpc/procedures.ts";
import { SeedEntity } from "./seed-entity.ts";

// A whole seed box at a time, as plain objects, for imports and their undoing.

export interface Packet extends SeedValues {
  plantId: number;
}

export interface StoredPacket extends Packet {
  id: number;
  ownerId: number;
  version: number;
}

export function packetOf({ id: _id, ownerId: _ownerId, version: _version, ...packet }: StoredPacket): Packet {
  return packet;
}

/** The box and its archive, oldest first. */
export async function findPackets(
  { em, userId }: Owner,
  lockMode?: LockMode.PESSIMISTIC_WRITE,
): Promise<StoredPacket[]> {
  const rows = await em.find(
    SeedEntity,
    { ownerId: userId },
    { orderBy: { id: "asc" }, disableIdentityMap: true, lockMode },
  );
  return rows as Loaded<(typeof rows)[number]>[];
}

/** Until the transaction ends, no one else changes or plants them, or imports into this box. */
export async function lockPackets(owner: Owner): Promise<StoredPacket[]> {
  await query(
    owner.em,
    sql`select pg_advisory_xact_lock(hashtext('hortulus seed box'), ${owner.userId}::integer)`,
  );
  return findPackets(owner, LockMode.PESSIMISTIC_WRITE);
}

/** Raises each one's version. */
export function savePackets(em: EntityManager, packets: StoredPacket[]): Promise<void> {
  const rows = packets.map((packet) => ({ ...packet, version: packet.version + 1 }));
  return insertRows(em, SeedEntity, { rows, replace: true });
}

/** From one plant to another, in every seed box. */
export async function movePackets(
  em: EntityManager,
  { from, to }: { from: number; to: number },
): Promise<void> {
  await query(em, sql`update seeds set plant_id = ${to}, version = version + 1 where plant_id = ${from}`);
}
