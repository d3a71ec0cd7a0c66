import { KEPT_IMPORTS } from "@hortulus/shared";
import type { PastImport, UndoReport } from "@hortulus/shared";
import { LockMode } from "@mikro-orm/core";
import type { EntityManager } from "@mikro-orm/sql";
import { TRPCError } from "@trpc/server";
import { vacuumAfter } from "../catalogue/derive.ts";
import { lockCatalogue, queueForCatalogue } from "../catalogue/lock.ts";
import { inTransaction } from "../database/transaction.ts";
import type { TransactionOptions } from "../database/transaction.ts";
import type { Caller } from "../http/call-scope.ts";
import { lockPackets } from "../seeds/packets.ts";
import { ImportEntity } from "./entities.ts";
import { undoCatalogueImport } from "./undo-catalogue.ts";
import { undoSeedImport } from "./undo-seeds.ts";

/** Newest first: the caller's seed imports, and for an editor the catalogue's. */
export async function listImports(em: EntityManager, caller: Caller): Promise<PastImport[]> {
  const owners = [{ ownerId: caller.userId }, ...(caller.mayEditCatalogue ? [{ ownerId: null }] : [])];
  const rows = await em.find(ImportEntity, { $or: owners }, { orderBy: { id: "desc" } });
  return rows.map(({ id, ownerId, files, createdAt, undoneAt, created, updated }) => ({
    id,
    into: ownerId ? "seeds" : "catalogue",
    files,
    createdAt: createdAt.toISOString(),
    undoneAt: undoneAt?.toISOString() ?? null,
    created,
    updated,
  }));
}

function notFound(id: number): never {
  const message = `There is no import with id ${id}. The history keeps the last ${KEPT_IMPORTS}.`;
  throw new TRPCError({ code: "NOT_FOUND", message });
}

/** Returns the plants that the import created. */
async function markUndone(
  em: EntityManager,
  where: { id: number; ownerId: number | null },
): Promise<number[]> {
  const entry =
    (await em.findOne(ImportEntity, where, {
      populate: ["createdPlantIds"],
      lockMode: LockMode.PESSIMISTIC_WRITE,
    })) ?? notFound(where.id);
  if (entry.undoneAt) {
    const message = `Import ${entry.id} was undone already, at ${entry.undoneAt.toISOString()}.`;
    throw new TRPCError({ code: "CONFLICT", message });
  }
  await em.nativeUpdate(ImportEntity, where, { undoneAt: new Date(), createdPlantIds: [] });
  return entry.createdPlantIds;
}

/** One transaction of its own, so `em` must be in none. */
export async function undoImport(
  em: EntityManager,
  { id, caller, ...options }: TransactionOptions & { id: number; caller: Caller },
): Promise<UndoReport> {
  const { ownerId = null } =
    (await em.findOne(ImportEntity, { id }, { disableIdentityMap: true })) ?? notFound(id);
  if (ownerId !== null && ownerId !== caller.userId) notFound(id);
  if (ownerId === null && !caller.mayEditCatalogue)
    throw new TRPCError({
      code: "FORBIDDEN",
      message: "Only catalogue editors may undo an import into the catalogue.",
    });

  // The lock comes before the entry's, as in an import, which may be about to forget that entry.
  async function undo(transaction: EntityManager): Promise<UndoReport> {
    const owner = { em: transaction, userId: caller.userId };
    await (ownerId === null ? lockCatalogue(transaction) : lockPackets(owner));
    const createdPlantIds = await markUndone(transaction, { id, ownerId });
    return ownerId === null
      ? undoCatalogueImport(transaction, { id, createdPlantIds })
      : undoSeedImport(owner, id);
  }
  const run = (): Promise<UndoReport> => inTransaction(em, undo, options);
  const report = await (ownerId === null ? queueForCatalogue(em, run) : run());
  if (ownerId === null) await vacuumAfter(em, report.restored + report.removed);
  report.kept.sort((a, b) => a.uniqueName.localeCompare(b.uniqueName, "en"));
  return report;
}
