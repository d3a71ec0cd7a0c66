import { isDeepStrictEqual } from "node:util";
import type { PlantRecord } from "@hortulus/import";
import { isNameList, PLANT_FIELDS } from "@hortulus/shared";
import type { PlantField, PlantValues } from "@hortulus/shared";
import type { StoredPlant } from "../catalogue/plant-entity.ts";
import { conflictingRows } from "./problems.ts";
import type { ReportProblem } from "./problems.ts";

/** All that one file says of one plant. */
export interface Statement {
  values: Partial<PlantValues>;
  /** The row that each value came from. */
  rows: Partial<Record<PlantField, PlantRecord>>;
}

/** A second row has its own id and address, and that is no disagreement. */
const MAY_DIFFER = new Set<PlantField>(["externalSource", "externalId", "externalUrl"]);

/** Gathers the rows of one file by plant. The first value wins, and name lists add up. */
export class Statements {
  readonly byPlant = new Map<StoredPlant, Statement>();
  readonly #report: ReportProblem;

  constructor(report: ReportProblem) {
    this.#report = report;
  }

  add(plant: StoredPlant, record: PlantRecord, values: Partial<PlantValues>): void {
    const statement = this.byPlant.get(plant) ?? { values: {}, rows: {} };
    this.byPlant.set(plant, statement);
    for (const field of PLANT_FIELDS) {
      const value = values[field];
      if (value === undefined) continue;
      const earlierRow = statement.rows[field];
      const earlier = statement.values[field];
      if (earlierRow === undefined) {
        Object.assign(statement.values, { [field]: value });
        statement.rows[field] = record;
      } else if (isNameList(field)) {
        statement.values[field] = [...(statement.values[field] ?? []), ...(values[field] ?? [])];
      } else if (!MAY_DIFFER.has(field) && !isDeepStrictEqual(earlier, value)) {
        const conflict = conflictingRows(plant.uniqueName, { row: earlierRow.row, value: earlier }, value);
        this.#report(record, field, field === "family" ? { ...conflict, code: "two-families" } : conflict);
      }
    }
  }
}
