import type { IncomingMessage, ServerResponse } from "node:http";
import type { EntityManager } from "@mikro-orm/sql";
import { sql } from "kysely";
import { query } from "../database/bulk.ts";
import type { Caller, Instance } from "../http/call-scope.ts";
import type { Exchange } from "../http/exchange.ts";
import type { Settings } from "../http/settings.ts";
import { findHolder, hashSecret, renewSession } from "./credentials.ts";
import type { Holder } from "./credentials.ts";
import { readSessionCookie, sessionCookie } from "./session-cookie.ts";
import { LOCAL_GARDENER_ID } from "./user-entity.ts";

export const LOCAL_GARDENER: Caller = { userId: LOCAL_GARDENER_ID, name: null, mayEditCatalogue: true };

/** Milliseconds after which a session is renewed, so that few calls write: a hundredth of it, or a day. */
const renewAfter = (lifetime: number): number => Math.min(lifetime / 100, 86_400_000);

function bearerToken({ headers }: IncomingMessage): string | undefined {
  return /^Bearer +(\S+)$/i.exec(headers.authorization ?? "")?.[1];
}

export function isOperator(request: IncomingMessage, operatorSecret: string): boolean {
  const token = bearerToken(request);
  // Comparing hashes takes a time that says nothing of the secret.
  return token !== undefined && hashSecret(token) === hashSecret(operatorSecret);
}

export async function hasAccounts(em: EntityManager): Promise<boolean> {
  return (await query(em, sql`select 1 from users where name_key is not null limit 1`)).length > 0;
}

async function findAccount(
  em: EntityManager,
  { request, response }: Pick<Exchange, "request" | "response">,
  settings: Settings,
): Promise<Holder | undefined> {
  const token = bearerToken(request);
  if (token) return findHolder(em, "token", token);
  const session = readSessionCookie(request, settings);
  if (!session) return undefined;
  const holder = await findHolder(em, "session", session);
  const { sessionLifetime } = settings;
  if (holder?.msLeft && Math.abs(sessionLifetime - holder.msLeft) > renewAfter(sessionLifetime)) {
    await renewSession(em, session, sessionLifetime);
    // The browser counts the cookie's age by itself. A call past its deadline is answered already.
    if (!response.headersSent) response.setHeader("set-cookie", sessionCookie(session, settings));
  }
  return holder;
}

/** Nothing is cached, so a new account or a revoked token counts at once on every instance. */
export async function identify(
  { database, settings, operatorSecret }: Instance,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<Caller | null> {
  if (isOperator(request, operatorSecret)) return LOCAL_GARDENER;
  const em = database.orm.em.fork();
  const account = await findAccount(em, { request, response }, settings);
  if (account) return { userId: account.userId, name: account.name, mayEditCatalogue: account.isEditor };
  return settings.isPrivate && !(await hasAccounts(em)) ? LOCAL_GARDENER : null;
}
