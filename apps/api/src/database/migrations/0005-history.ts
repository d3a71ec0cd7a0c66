import { Migration } from "@mikro-orm/migrations";

const STATEMENTS = [
  `alter table plants add column edited_at timestamptz`,

  // Only a seed box's history has an owner, so the catalogue's outlasts every account.
  `create table imports (
    id serial primary key,
    owner_id integer references users on delete cascade,
    files jsonb not null,
    created_at timestamptz not null,
    undone_at timestamptz,
    created integer not null,
    updated integer not null,
    created_plant_ids integer[] not null
  )`,
  `create index on imports (owner_id)`,

  `create table import_changes (
    import_id integer not null references imports on delete cascade,
    subject_id integer not null,
    before jsonb,
    after jsonb not null,
    primary key (subject_id, import_id)
  )`,
  `create index on import_changes (import_id)`,

  `create table leftover_plants (id integer primary key)`,
];

/** What each import changed, so that it can be undone. */
export class History extends Migration {
  override up(): void {
    for (const statement of STATEMENTS) this.addSql(statement);
  }
}
