import { isDeepStrictEqual } from "node:util";
import type { ImportOptions, ImportReport, SeedChange, SeedValues } from "@hortulus/shared";
import { requireConcrete } from "../catalogue/concrete.ts";
import { nextIds } from "../database/bulk.ts";
import { importedValues } from "../history/changes.ts";
import { recordImport } from "../history/record.ts";
import type { Owner } from "../rpc/procedures.ts";
import { findPackets, lockPackets, packetOf, savePackets } from "../seeds/packets.ts";
import type { Packet } from "../seeds/packets.ts";
import { matchRows } from "./match-packets.ts";
import type { PacketRow } from "./match-packets.ts";

interface FilledBox<Row> extends Pick<ImportReport, "created" | "updated" | "unchanged" | "importId"> {
  changes: SeedChange[];
  /** The rows whose packet keeps a value that the gardener set. */
  kept: Row[];
}

interface FillOptions extends Pick<ImportOptions, "strict" | "overwrite"> {
  files: string[];
  save: boolean;
}

const valuesOf = ({ plantId: _, ...values }: Packet): SeedValues => values;

/** Adds and updates packets, inside the caller's transaction. Without `save` it only tells what it would do. */
export async function fillSeedBox<Row extends PacketRow>(
  owner: Owner,
  rows: readonly Row[],
  { files, save, strict, overwrite }: FillOptions,
): Promise<FilledBox<Row>> {
  const { em, userId: ownerId } = owner;
  if (save)
    await requireConcrete(
      em,
      rows.map(({ plantId }) => plantId),
    );
  const box = await (save ? lockPackets(owner) : findPackets(owner));
  const matches = matchRows(rows, box, overwrite ? undefined : await importedValues<Packet>(em, ownerId));
  const changed = matches.filter(
    ({ stored, after }) => !stored || !isDeepStrictEqual(after, packetOf(stored)),
  );
  const kept = matches.filter(({ keptEdits }) => keptEdits.length > 0).map(({ row }) => row);
  const created = changed.filter(({ stored }) => !stored).length;
  const counts = { created, updated: changed.length - created };
  const filled: FilledBox<Row> = {
    ...counts,
    kept,
    unchanged: rows.length - changed.length,
    changes: changed.map(({ row, stored, after }) => ({
      uniqueName: row.uniqueName,
      from: stored ? valuesOf(packetOf(stored)) : null,
      to: valuesOf(after),
    })),
  };
  if (!save || changed.length === 0 || (strict && kept.length > 0)) return filled;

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
