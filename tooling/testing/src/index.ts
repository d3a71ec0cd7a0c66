export * from "./command.ts";
export * from "./test-database.ts";
export * from "./test-server.ts";
