import { Migration } from "@mikro-orm/migrations";

const STATEMENTS = [
  `alter table gardens add column boundary jsonb, add column north double precision, add column background jsonb,
    add column deleted_at timestamptz, add column shelved_plantings jsonb`,
  `alter table plantings add column rotation double precision, add column outline jsonb, add column group_id text`,
  `alter table areas add column name text, add column shape jsonb, add column group_id text`,

  `create table structures (
    garden_id integer not null references gardens on delete cascade,
    id text collate "C" not null,
    kind text not null,
    corners jsonb not null,
    name text,
    shape jsonb,
    group_id text,
    height integer check (height >= 0),
    primary key (garden_id, id)
  )`,

  `create table garden_pictures (
    garden_id integer not null references gardens on delete cascade,
    id text collate "C" not null,
    media_type text not null,
    bytes bytea not null,
    added_at timestamptz not null,
    primary key (garden_id, id)
  )`,
];

/** Structures, shapes, turned plantings, background pictures, and deleted gardens that can be restored. */
export class Plans extends Migration {
  override up(): void {
    for (const statement of STATEMENTS) this.addSql(statement);
  }
}
