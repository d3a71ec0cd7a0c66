import { Migration } from "@mikro-orm/migrations";

const STATEMENTS = [
  `create type hemisphere as enum ('northern', 'southern')`,
  `create type seed_unit as enum ('grams', 'seeds')`,

  `create table gardens (
    id serial primary key,
    owner_id integer not null references users,
    name text not null,
    width integer not null check (width > 0),
    length integer not null check (length > 0),
    hardiness_zone smallint check (hardiness_zone between 0 and 13),
    hemisphere hemisphere not null,
    revision integer not null
  )`,
  `create index on gardens (owner_id)`,

  `create table seeds (
    id serial primary key,
    owner_id integer not null references users,
    plant_id integer not null references plants,
    additional_name text,
    amount double precision check (amount >= 0),
    unit seed_unit not null,
    harvest_year smallint,
    origin text,
    notes text,
    is_archived boolean not null,
    version integer not null
  )`,
  `create index on seeds (owner_id)`,
  `create index on seeds (plant_id)`,

  `create table plantings (
    garden_id integer not null references gardens on delete cascade,
    id text collate "C" not null,
    plant_id integer not null references plants,
    seed_id integer references seeds on delete set null,
    x integer not null,
    y integer not null,
    spread centimetres,
    block jsonb,
    note text,
    primary key (garden_id, id)
  )`,
  `create index on plantings (plant_id)`,
  `create index on plantings (seed_id) where seed_id is not null`,

  `create table areas (
    garden_id integer not null references gardens on delete cascade,
    id text collate "C" not null,
    kind text not null check (kind in ('bed', 'path', 'shade', 'soilTexture', 'wetness')),
    value text check ((value is null) = (kind in ('bed', 'path'))),
    corners jsonb not null,
    primary key (garden_id, id)
  )`,

  `create table applied_changes (
    garden_id integer not null references gardens on delete cascade,
    id text collate "C" not null,
    revision integer not null,
    primary key (garden_id, id)
  )`,
];

/** Gardens, what is in them, and the seed box. */
export class Gardens extends Migration {
  override up(): void {
    for (const statement of STATEMENTS) this.addSql(statement);
  }
}
