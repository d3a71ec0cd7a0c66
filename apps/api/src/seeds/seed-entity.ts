import { SEED_UNITS } from "@hortulus/shared";
import type { SeedValues } from "@hortulus/shared";
import { defineEntity, p } from "@mikro-orm/core";

const values = {
  additionalName: p.text().nullable(),
  amount: p.double().$type<number>().nullable(),
  unit: p.enum(SEED_UNITS).nativeEnumName("seed_unit"),
  harvestYear: p.smallint().nullable(),
  origin: p.text().nullable(),
  notes: p.text().nullable(),
  isArchived: p.boolean(),
} satisfies Record<keyof SeedValues, unknown>;

export const SeedEntity = defineEntity({
  name: "Seed",
  tableName: "seeds",
  properties: {
    id: p.integer().primary(),
    ownerId: p.integer(),
    plantId: p.integer(),
    version: p.integer(),
    ...values,
  },
});
