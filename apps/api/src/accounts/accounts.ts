import { LockMode } from "@mikro-orm/core";
import type { InferEntity } from "@mikro-orm/core";
import type { EntityManager } from "@mikro-orm/sql";
import { TRPCError } from "@trpc/server";
import { sql } from "kysely";
import { query } from "../database/bulk.ts";
import { readSetting } from "../database/settings.ts";
import { countBelongings, deleteBelongings, describeBelongings, handOver } from "./belongings.ts";
import { issueCredential } from "./credentials.ts";
import { CredentialEntity, UserEntity } from "./user-entity.ts";

type User = InferEntity<typeof UserEntity>;

export const DEFAULT_PORT = 4680;

const nameKeyOf = (name: string): string => name.normalize("NFKC").toLowerCase();

/** Locked, so that nothing is added to an account while it is handed over or removed. */
export async function findAccount(em: EntityManager, name: string): Promise<User> {
  const user = await em.findOne(
    UserEntity,
    { nameKey: nameKeyOf(name) },
    { lockMode: LockMode.PESSIMISTIC_WRITE },
  );
  if (user) return user;
  throw new TRPCError({ code: "NOT_FOUND", message: `There is no user named "${name}".` });
}

export function listAccounts(em: EntityManager): Promise<User[]> {
  return em.find(UserEntity, { nameKey: { $ne: null } }, { orderBy: { nameKey: "asc" } });
}

export async function addAccount(
  em: EntityManager,
  { name, isEditor }: Pick<User, "name"> & { isEditor: boolean },
): Promise<number> {
  const nameKey = nameKeyOf(name);
  if (await em.count(UserEntity, { nameKey })) {
    const message = `There already is a user named "${name}". "hortulus users link" makes a new sign-in link.`;
    throw new TRPCError({ code: "CONFLICT", message });
  }
  return em.insert(UserEntity, { name, nameKey, isEditor });
}

/** Takes the place of the user's earlier link. Without `publicUrl` it leads to the server that started last. */
export async function issueLink(
  em: EntityManager,
  userId: number,
  { lifetime, publicUrl }: { lifetime: number; publicUrl?: string },
): Promise<string> {
  const address = publicUrl ?? (await readSetting(em, "address")) ?? `http://127.0.0.1:${DEFAULT_PORT}`;
  await em.nativeDelete(CredentialEntity, { userId, kind: "link" });
  return `${address}/sign-in?token=${await issueCredential(em, { userId, kind: "link", lifetime })}`;
}

export async function removeAccount(
  em: EntityManager,
  { name, handTo, deleteData }: { name: string; handTo?: string; deleteData?: boolean },
): Promise<void> {
  const { id } = await findAccount(em, name);
  if (handTo !== undefined) await handOver(em, { from: id, to: (await findAccount(em, handTo)).id });
  else if (deleteData) await deleteBelongings(em, id);
  // What its owner has thrown away is no reason to keep an account.
  await query(em, sql`delete from gardens where owner_id = ${id} and deleted_at is not null`);
  const left = describeBelongings(await countBelongings(em, id));
  if (left) {
    const message = `${name} has ${left}. Give them to another user with --hand-to, or add --delete-data.`;
    throw new TRPCError({ code: "CONFLICT", message });
  }
  await em.nativeDelete(UserEntity, { id });
}
