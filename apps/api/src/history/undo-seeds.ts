import { isDeepStrictEqual } from "node:util";
import type { KeptChange, UndoReport } from "@hortulus/shared";
import { findPlantsFor } from "../catalogue/load.ts";
import { batches } from "../database/bulk.ts";
import { PlantingEntity } from "../gardens/entities.ts";
import type { Owner } from "../rpc/procedures.ts";
import { lockPackets, packetOf, savePackets } from "../seeds/packets.ts";
import type { Packet, StoredPacket } from "../seeds/packets.ts";
import { SeedEntity } from "../seeds/seed-entity.ts";
import { laterChanges, rewriteChanges, takeChanges, withoutStep } from "./changes.ts";
import type { Change, Step } from "./changes.ts";

/** Nothing is before a new packet. */
type PacketChange = Change<Packet, Packet | null>;

/** An amount means nothing without its unit. */
const PARTS: (keyof Packet)[][] = [
  ["amount", "unit"],
  ["plantId"],
  ["additionalName"],
  ["harvestYear"],
  ["origin"],
  ["notes"],
  ["isArchived"],
];

const changedFields = ({ before, after }: Step<Packet>): (keyof Packet)[] =>
  PARTS.filter((part) => part.some((field) => before[field] !== after[field])).flat();

function replay(base: Packet, step: Step<Packet>): Packet {
  return { ...base, ...Object.fromEntries(changedFields(step).map((field) => [field, step.after[field]])) };
}

/** Whether anything but the later imports changed the packet. */
function wasEdited(undone: PacketChange, later: PacketChange[], current: Packet): boolean {
  const found = [...later.map(({ before }) => before), current];
  return [undone, ...later].some(({ after }, index) => !isDeepStrictEqual(after, found[index]));
}

async function plantedAmong({ em }: Owner, seedIds: number[]): Promise<Set<unknown>> {
  const planted = new Set<unknown>();
  for (const seedId of batches(seedIds)) {
    const rows = await em
      .createQueryBuilder(PlantingEntity)
      .select("seedId", true)
      .where({ seedId })
      .execute();
    for (const row of rows) planted.add(row.seedId);
  }
  return planted;
}

/** `owner.em` must be in a transaction. */
export async function undoSeedImport(owner: Owner, id: number): Promise<UndoReport> {
  const { em, userId } = owner;
  const packets = new Map((await lockPackets(owner)).map((packet) => [packet.id, packet]));
  const changes = await takeChanges<PacketChange>(em, id);
  const ids = changes.map(({ subjectId }) => subjectId);
  // Only the first change to a packet can be its creation.
  const laterById = await laterChanges<Change<Packet>>(em, { id, ownerId: userId }, ids);
  const planted = await plantedAmong(owner, ids);

  const restored: StoredPacket[] = [];
  const removed: number[] = [];
  const staying: { plantId: number; reason: KeptChange["reason"] }[] = [];
  for (const change of changes) {
    const stored = packets.get(change.subjectId);
    if (!stored) continue;
    const { before, after } = change;
    const current = packetOf(stored);
    const later = laterById.get(stored.id) ?? [];
    const reason = wasEdited(change, later, current) ? "edited" : "imported again";
    const next: PacketChange | undefined = later[0];
    if (before) {
      const packet = withoutStep({ undone: { before, after }, later, current }, replay);
      if (!isDeepStrictEqual(packet, current)) restored.push({ ...stored, ...packet });
      if (changedFields({ before, after }).some((field) => packet[field] !== before[field]))
        staying.push({ ...stored, reason });
    } else if (planted.has(stored.id)) {
      staying.push({ ...stored, reason: "planted" });
    } else if (next || reason === "edited") {
      // The packet now counts as that import's, whose undo removes it.
      if (next && reason !== "edited") next.before = null;
      staying.push({ ...stored, reason });
    } else {
      removed.push(stored.id);
    }
  }
  await savePackets(em, restored);
  for (const batch of batches(removed)) await em.nativeDelete(SeedEntity, { id: batch });
  await rewriteChanges(em, [...laterById.values()].flat());

  const plantIds = staying.map(({ plantId }) => plantId);
  const plants = await findPlantsFor(em, plantIds, (batch) => ({ id: batch }));
  const names = new Map(plants.map((plant) => [plant.id, plant.uniqueName]));
  const kept = staying.map(({ plantId, reason }) => ({
    uniqueName: names.get(plantId) ?? "",
    fields: [],
    reason,
  }));
  return { id, restored: restored.length, removed: removed.length, kept };
}
