import { columnName, PLANT_FIELDS } from "@hortulus/shared";
import type { Language, PlantField, ReadOptions } from "@hortulus/shared";
import type { CellReader } from "../cells/cell.ts";
import { hazardColumn, readHabit } from "../cells/habit.ts";
import { looksLatin, looksLikeGenus } from "../cells/names.ts";
import { readFlag } from "../cells/words.ts";
import { nativeReader } from "../native/read.ts";
import { UnreadableFileError } from "../plant-file.ts";
import { headerKey, isNativeHeader, meaningOf, roleNamed, ROLES, unitInHeader } from "./headers.ts";
import type { Role } from "./headers.ts";
import { joinName } from "./latin-name.ts";
import { column } from "./layout.ts";
import type { Column, Layout } from "./layout.ts";
import { sortOutHeadings } from "./headings.ts";
import { rangeEndOf, takeRange } from "./range-columns.ts";
import type { Cells, Table } from "./table.ts";

const HINTS: Partial<Record<Role, CellReader>> = {
  habit: readHabit,
  toxic: hazardColumn("toxic"),
  invasive: hazardColumn("invasive"),
  evergreen: (text) => (readFlag(text) ? { deciduousOrEvergreen: "evergreen" } : {}),
  nitrogenFixer: (text) => (readFlag(text) ? { functions: ["nitrogen fixer"] } : {}),
};

const SAMPLE_ROWS = 200;

/** The role that `--map` gives a header. Null for "ignore". */
export function mappedRole(header: string, { map = {} }: ReadOptions): Role | null | undefined {
  const [, target] = Object.entries(map).find(([from]) => headerKey(from) === headerKey(header)) ?? [];
  if (target === undefined) return undefined;
  const role = target === "ignore" ? null : roleNamed(target);
  if (role !== undefined) return role;
  throw new UnreadableFileError(
    `--map: "${target}" is no field. Use ignore or one of ${ROLES.map(columnName).join(", ")}.`,
  );
}

/** Whether at least that share of a column's filled cells passes. */
function mostly(table: Table, index: number, test: (text: string) => boolean, share = 0.5): boolean {
  const filled = table.rows.slice(0, SAMPLE_ROWS).flatMap(({ cells }) => cells[index] || []);
  return filled.length > 0 && filled.filter(test).length >= share * filled.length;
}

function languageOf(table: Table, index: number): Language {
  const meanings = table.headers
    .flatMap((header) => meaningOf(header) ?? [])
    .filter(({ role }) => role !== "commonNameDe" && role !== "commonNameEn");
  const own = meaningOf(table.headers[index] ?? "");
  if (own?.language === "de" || own?.role === "commonName") return own.language;
  const isGerman =
    meanings.some(({ language }) => language === "de") ||
    mostly(table, index, (text) => /[äöüß]/i.test(text), 0.1);
  return isGerman ? "de" : "en";
}

/** Settles, from the cells, the headers that say too little: "Name", "Species", "Synonyms". */
function settle(
  role: Role,
  { table, index, all }: { table: Table; index: number; all: (Role | null | undefined)[] },
): Role {
  const commonName = languageOf(table, index) === "de" ? "commonNameDe" : "commonNameEn";
  const hasLatinName = all.includes("uniqueName") || (all.includes("genus") && all.includes("species"));
  if (role === "commonName") return commonName;
  if (role === "synonyms") return mostly(table, index, looksLatin, 0.25) ? role : "alternateName";
  if (role === "species" && all.includes("genus")) return role;
  if (role !== "name" && role !== "species") return role;
  if (
    mostly(table, index, looksLatin) ||
    (!hasLatinName && mostly(table, index, (text) => looksLatin(text) || looksLikeGenus(text), 0.8))
  )
    return "uniqueName";
  return role === "species" && hasLatinName ? role : commonName;
}

/** An upper end has no role of its own: "Max zone 9" must not become "hardy from zone 9". */
function roleOf(header: string): Role | undefined {
  const end = rangeEndOf(header);
  if (!end) return meaningOf(header)?.role;
  return end.isUpper ? undefined : end.field;
}

function assignRoles(table: Table, options: ReadOptions, isNative: boolean): Map<Role, number> {
  const mapped = table.headers.map((header) => mappedRole(header, options));
  const all = table.headers.map((header, index) =>
    mapped[index] === undefined ? roleOf(header) : mapped[index],
  );
  const isVague = (index: number): boolean => ["name", "species", "commonName"].includes(all[index] ?? "");
  const isLowerBound = (index: number): boolean => /\b(?:min|von|from)\b/i.test(table.headers[index] ?? "");
  // The first column with a role has it, but what the user mapped comes before all, and a vague header last.
  const priority = (index: number): number =>
    mapped[index] ? 0 : isVague(index) || isLowerBound(index) ? 2 : 1;
  const roles = new Map<Role, number>();
  for (const index of [...all.keys()].sort((a, b) => priority(a) - priority(b))) {
    const guess = all[index];
    if (!guess) continue;
    const isSettled = guess === "synonyms" && (isNative || mapped[index]);
    const role = isSettled ? guess : settle(guess, { table, index, all });
    if (!roles.has(role)) roles.set(role, index);
  }
  return roles;
}

function fieldColumn(
  table: Table,
  field: PlantField,
  { index, isNative, options }: { index: number; isNative: boolean; options: ReadOptions },
): Column {
  const header = table.headers[index] ?? "";
  const unit = unitInHeader(header);
  const isFieldName = headerKey(header) === headerKey(field);
  if (isNative && isFieldName) {
    return {
      ...table.takeAt(index, { keepMarks: true }),
      field,
      read: nativeReader(field),
      unit: "cm",
      countsHalfMonths: true,
    };
  }
  const cells = takeRange(table, index, (other) => mappedRole(other, options) !== undefined);
  return { ...column(field, cells, unit), countsHalfMonths: isNativeHeader(header, field) };
}

/** The user's own table, of which the native format is the strictest kind. Null if no column holds names. */
export function ownTableLayout(table: Table, options: ReadOptions, isNative: boolean): Layout | null {
  const roles = assignRoles(table, options, isNative);
  const part = (role: Role): Cells | undefined => {
    const index = roles.get(role);
    return index === undefined ? undefined : table.takeAt(index);
  };
  const columns = [...roles].flatMap(([role, index]): Column[] => {
    const field = PLANT_FIELDS.find((known) => known === role);
    const read = HINTS[role];
    if (field) return [fieldColumn(table, field, { index, isNative, options })];
    return read ? [{ ...table.takeAt(index), read }] : [];
  });
  const commonNames = columns.filter(({ field }) => field === "commonNameEn" || field === "commonNameDe");
  if (!roles.has("uniqueName") && !roles.has("genus") && commonNames.length === 0) return null;

  const cultivar = part("cultivar");
  const name = joinName({
    whole: part("uniqueName"),
    genus: part("genus"),
    species: part("species"),
    subspecies: part("subspecies"),
    cultivar,
  });
  const isComplete = isNative && PLANT_FIELDS.every((field) => roles.has(field));
  return {
    name,
    cultivar,
    columns,
    isComplete,
    ...(isComplete ? { rows: table.rows } : sortOutHeadings(table, { name, commonNames, columns, isNative })),
  };
}
