import { defineEntity, p } from "@mikro-orm/core";

export const ImportEntity = defineEntity({
  name: "Import",
  tableName: "imports",
  properties: {
    id: p.integer().primary(),
    /** Whose seed box it went into. Null for the catalogue. */
    ownerId: p.integer().nullable(),
    files: p.json<string[]>(),
    createdAt: p.datetime(),
    undoneAt: p.datetime().nullable(),
    created: p.integer(),
    updated: p.integer(),
    /** A new plant needs no more than its id, which keeps a large import cheap to record. */
    createdPlantIds: p.array(Number, String).columnType("integer[]").lazy(),
  },
});

/** What an import that is not undone did to one plant or packet. That may have been deleted since. */
export const ImportChangeEntity = defineEntity({
  name: "ImportChange",
  tableName: "import_changes",
  properties: {
    importId: p.integer().primary(),
    subjectId: p.integer().primary(),
    before: p.json<object>().nullable(),
    after: p.json<object>(),
  },
});

/**
 * Plants of undone imports that had to stay for a descendant or for another import's values.
 * The undo that takes the last of those away removes them.
 */
export const LeftoverPlantEntity = defineEntity({
  name: "LeftoverPlant",
  tableName: "leftover_plants",
  properties: { id: p.integer().primary() },
});
