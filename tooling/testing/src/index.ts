export * from "./accounts.ts";
export * from "./catalogue-state.ts";
export * from "./command.ts";
export * from "./own-postgres.ts";
export * from "./relay.ts";
export * from "./rolled-back.ts";
export * from "./test-database.ts";
export * from "./test-server.ts";
