import { defineEntity, p } from "@mikro-orm/core";

/** Owns every garden and seed while there are no accounts. The first migration creates it. */
export const LOCAL_GARDENER_ID = 1;

export const UserEntity = defineEntity({
  name: "User",
  tableName: "users",
  properties: {
    id: p.integer().primary(),
    name: p.text(),
    createdAt: p.datetime().defaultRaw("now()"),
  },
});
