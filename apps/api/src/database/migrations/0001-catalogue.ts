import { Migration } from "@mikro-orm/migrations";

const TYPES = [
  `create type plant_rank as enum ('family', 'genus', 'species', 'variety', 'cultivar')`,
  `create type shade as enum
    ('no shade', 'light shade', 'partial shade', 'permanent shade', 'permanent deep shade')`,
  `create type light_requirement as enum ('full sun', 'partial sun/shade', 'full shade')`,
  `create type water_requirement as enum ('dry', 'moist', 'wet', 'water')`,
  `create type soil_texture as enum ('sandy', 'loamy', 'clay', 'heavy clay')`,
  `create type soil_ph as enum ('very acid', 'acid', 'neutral', 'alkaline', 'very alkaline')`,
  `create type life_cycle as enum ('annual', 'biennial', 'perennial')`,
  `create type growth_rate as enum ('slow', 'moderate', 'vigorous')`,
  `create type fertility as enum ('self fertile', 'self sterile')`,
  `create type deciduous_or_evergreen as enum ('deciduous', 'evergreen')`,
  `create type herbaceous_or_woody as enum ('herbaceous', 'woody')`,
  `create type propagation_method as enum
    ('seed', 'seed - direct sow', 'seed - transplant', 'division', 'cuttings', 'layering', 'spores')`,
  `create type hazard as enum ('toxic', 'toxic to animals', 'irritant', 'phototoxic', 'invasive')`,
  `create type external_source as enum
    ('practicalplants', 'permapeople', 'reinsaat', 'pfaf', 'germansl', 'darwincore', 'usda', 'starter')`,
  `create domain centimetres as integer check (value between 1 and 20000)`,
  `create domain permaculture_zone as smallint check (value between -1 and 6)`,
  `create domain half_months as smallint[] check (1 <= all (value) and 24 >= all (value))`,
];

const VALUE_COLUMNS = `
  family text,
  common_name_en text[] not null,
  common_name_de text[] not null,
  synonyms text[] not null,
  alternate_name text,
  height centimetres,
  spread centimetres,
  life_cycle life_cycle[],
  growth_rate growth_rate[],
  deciduous_or_evergreen deciduous_or_evergreen,
  herbaceous_or_woody herbaceous_or_woody,
  is_tree boolean,
  ecosystem_niche text[],
  functions text[],
  hardiness_zone text check (hardiness_zone ~ '^[0-9]{1,2}(-[0-9]{1,2})?$'),
  heat_zone smallint check (heat_zone between 1 and 12),
  light_requirement light_requirement[],
  shade shade,
  water_requirement water_requirement[],
  has_drought_tolerance boolean,
  tolerates_wind boolean,
  soil_texture soil_texture[],
  soil_ph soil_ph[],
  preferable_permaculture_zone permaculture_zone,
  edible boolean,
  edible_parts text[],
  edible_uses_en text,
  hazards hazard[],
  warning text,
  fertility fertility[],
  propagation_method propagation_method[],
  sowing_outdoors half_months,
  harvest_time half_months,
  seed_weight_1000 double precision check (seed_weight_1000 > 0),
  external_source external_source[],
  external_id text,
  external_url text`;

const TABLES = [
  `create table settings (key text primary key, value text not null)`,

  `create table users (
    id serial primary key,
    name text not null,
    created_at timestamptz not null default now()
  )`,
  `insert into users (name) values ('local gardener')`,

  `create table plants (
    id serial primary key,
    unique_name text not null,
    name_key text collate "C" not null unique,
    rank plant_rank not null,
    parent_id integer references plants,
    version integer not null,
    created_at timestamptz not null,
    updated_at timestamptz not null,
    synonym_keys text[] collate "C" not null,
    value_sources jsonb not null,
    removed_names jsonb not null,
    ${VALUE_COLUMNS},
    check (parent_id is not null or rank in ('family', 'genus'))
  )`,
  `create index on plants (parent_id)`,
  `create index plants_synonym_keys on plants using gin (synonym_keys)`,

  `create table deleted_plants (name_key text collate "C" primary key)`,

  `create table resolved_plants (
    id integer primary key,
    unique_name text not null,
    rank plant_rank not null,
    parent_id integer,
    is_concrete_plant boolean not null,
    has_warning boolean not null,
    coldest_zone smallint,
    warmest_zone smallint,
    prominence smallint not null,
    sort_latin text collate "C" not null,
    sort_en text collate "C" not null,
    sort_de text collate "C" not null,
    ${VALUE_COLUMNS}
  )`,
  `create index on resolved_plants (sort_latin, id) include (is_concrete_plant)`,
  `create index on resolved_plants (parent_id)`,
  `create index on resolved_plants (prominence desc, sort_latin, id)`,
];

/** SQL for each way to leave `dropped` letters out of the first `window` letters of `word`. */
function shortenings(window: number, dropped: number, from = 1): string[] {
  if (dropped === 0) return [`substr(word, ${from}, ${window - from + 1})`];
  const gaps = Array.from({ length: window - dropped + 2 - from }, (_, step) => from + step);
  return gaps.flatMap((gap) =>
    shortenings(window, dropped - 1, gap + 1).map(
      (rest) => `substr(word, ${from}, ${gap - from}) || ${rest}`,
    ),
  );
}

const SEARCH = [
  `create extension if not exists pg_trgm`,

  `create table plant_names (
    plant_id integer not null,
    prominence smallint not null,
    size smallint not null,
    word_count smallint not null,
    is_concrete boolean not null,
    is_cultivar boolean not null,
    is_use boolean not null,
    is_main boolean not null,
    searchable text collate "C" not null,
    joined text collate "C" not null,
    parent_joined text collate "C",
    words text collate "C" not null,
    language text,
    field text not null,
    text text not null
  ) with (parallel_workers = 0)`,
  `create index on plant_names (plant_id)`,
  `create index on plant_names (left(joined, 1), size, plant_id)`,
  `create index on plant_names (left(joined, 2), size, plant_id)`,
  // A long pending list (64 MB) lets an import enter its names in bulk. Every change ends by emptying it.
  `create index plant_names_trigrams on plant_names
    using gin (searchable gin_trgm_ops) with (gin_pending_list_limit = 65536)`,

  // Two words within n typos are equal once n letters are left out of the head of each.
  // `shortest` and `longest` are the lengths of the typed words that the keys should serve.
  `create function typo_keys(word text, shortest integer, longest integer) returns text[]
    language plpgsql immutable strict parallel safe as $$ begin return
      case when shortest <= 4 then array[${shortenings(4, 1).join(", ")}] end ||
      case when shortest <= 7 and longest >= 5 then array[${shortenings(5, 1).join(", ")}] end ||
      case when longest >= 8 then array[${shortenings(7, 2).join(", ")}] end;
    end $$`,
  `create table search_words (word text collate "C" primary key)`,
  `create index search_words_typo_keys on search_words
    using gin (typo_keys(word, least(length(word) - 1, 5), length(word) + 2)) with (gin_pending_list_limit = 65536)`,
];

/** The plant hierarchy, the tables derived from it, and the local gardener. */
export class Catalogue extends Migration {
  override up(): void {
    for (const statement of [...TYPES, ...TABLES, ...SEARCH]) this.addSql(statement);
  }
}
