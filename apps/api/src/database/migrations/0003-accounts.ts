import { Migration } from "@mikro-orm/migrations";

const STATEMENTS = [
  // `name_key` is folded in TypeScript, so that both engines agree. The local gardener has none.
  `alter table users
    add column name_key text collate "C" unique,
    add column is_editor boolean not null default false`,
  `create type credential_kind as enum ('link', 'session', 'token')`,
  `create table credentials (
    id serial primary key,
    user_id integer not null references users on delete cascade,
    kind credential_kind not null,
    secret_hash text collate "C" not null unique,
    label text,
    created_at timestamptz not null default now(),
    expires_at timestamptz
  )`,
  `create index on credentials (user_id)`,
];

/** Accounts, with their sign-in links, browser sessions and bearer tokens. */
export class Accounts extends Migration {
  override up(): void {
    for (const statement of STATEMENTS) this.addSql(statement);
  }
}
