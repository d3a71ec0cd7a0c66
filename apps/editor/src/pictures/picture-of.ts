import { kindOf } from "@hortulus/garden";
import type { PlantSummary } from "@hortulus/shared";
import { CROPS } from "./crops.ts";
import type { Drawing } from "./drawing.ts";
import { SYMBOLS } from "./drawings/symbols.ts";

export type SymbolName = keyof typeof SYMBOLS;

export interface Picture {
  drawing: Drawing;
  /** Given where the plant has no picture of its own. */
  symbol?: SymbolName;
}

/** Its own, or that of its variety, species or genus. */
function cropDrawing({ uniqueName }: PlantSummary): Drawing | null | undefined {
  const words = uniqueName.replace(/ '.*/s, "").replaceAll(" x ", " ").split(" ");
  const lineage = words.map((_, cut) => words.slice(0, words.length - cut).join(" "));
  return CROPS.get(lineage.find((name) => CROPS.has(name)) ?? "");
}

/** The first that a plant is in counts. */
const BY_GROUP: [group: string, symbol: SymbolName][] = [
  ["conifer", "conifer"],
  ["fern", "fern"],
  ["berry", "berry"],
  ["pulse", "pod"],
  ["nut", "nut"],
  ["fruit", "fruit"],
  ["grain", "grain"],
  ["root vegetable", "root"],
  ["leaf vegetable", "leaves"],
  ["salad", "leaves"],
  ["herb", "herb"],
  ["grass", "grass"],
  ["bamboo", "grass"],
];

const BY_PART: Record<string, SymbolName> = {
  fruit: "fruit",
  nut: "nut",
  seedpod: "pod",
  seed: "grain",
  leaves: "leaves",
  shoots: "shoots",
  stem: "shoots",
  root: "root",
  tuber: "root",
  bulb: "bulb",
  flowers: "flower",
  buds: "flower",
};

/** By what it is grown for, and else by how it grows. A poison never gets a food's symbol for a part that some eat. */
function symbolOf(plant: PlantSummary): SymbolName {
  const { groups, ecosystemNiche, edible, edibleParts, toxicity, family } = plant;
  const kind = kindOf(plant);
  const grouped = BY_GROUP.find(([group]) => groups?.includes(group))?.[1];
  const isHarvested = groups
    ? groups.includes("vegetable")
    : edible && toxicity !== "deadly" && toxicity !== "serious";
  const harvested = isHarvested ? edibleParts?.find((part) => Object.hasOwn(BY_PART, part)) : undefined;
  const byUse = grouped ?? (harvested && BY_PART[harvested]);
  if (byUse) return byUse;
  if (ecosystemNiche?.includes("aquatic")) return "waterPlant";
  if (kind !== "herb") return kind;
  if (groups?.some((group) => group.endsWith("flower") || group === "bulb")) return "flower";
  if (family === "Poaceae") return "grass";
  return ecosystemNiche?.includes("soil surface") ? "groundCover" : "plant";
}

export function pictureOf(plant: PlantSummary): Picture {
  const drawing = cropDrawing(plant);
  if (drawing) return { drawing };
  const symbol = symbolOf(plant);
  return { drawing: SYMBOLS[symbol], symbol };
}
