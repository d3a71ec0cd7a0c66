export { checkName } from "./names/check-name.ts";
export { KnownNames } from "./names/known-names.ts";
export type { KnownPlant } from "./names/known-plant.ts";
export { writePlants, writeSeeds } from "./native/write.ts";
export { pacedMap } from "./paced.ts";
export * from "./plant-file.ts";
export { readPlantFiles } from "./read-plant-file.ts";
export type { Finding } from "./wording.ts";
