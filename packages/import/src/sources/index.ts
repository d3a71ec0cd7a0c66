import type { Publisher } from "../tables/layout.ts";
import { darwinCore } from "./darwin-core.ts";
import { germanSl } from "./germansl.ts";
import { permapeople } from "./permapeople.ts";
import { pfaf } from "./pfaf.ts";
import { practicalPlants } from "./practicalplants.ts";
import { reinsaat } from "./reinsaat.ts";
import { usda } from "./usda.ts";

export const PUBLISHERS: readonly Publisher[] = [
  practicalPlants,
  permapeople,
  reinsaat,
  pfaf,
  germanSl,
  darwinCore,
  usda,
];
