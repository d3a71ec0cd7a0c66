// For the workspace. Users get `public.ts`.
export * from "./calendar/half-months.ts";
export * from "./import/contract.ts";
export * from "./names/format.ts";
export * from "./names/parse.ts";
export * from "./names/plant-name.ts";
export * from "./page.ts";
export * from "./plants/enums.ts";
export * from "./plants/hardiness.ts";
export * from "./plants/inputs.ts";
export * from "./plants/plant.ts";
export * from "./plants/terms.ts";
export * from "./plants/values.ts";
export * from "./text.ts";
