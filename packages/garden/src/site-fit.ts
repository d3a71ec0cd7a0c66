import { LIGHT_REQUIREMENTS, parseHardinessZone, SHADES, WATER_REQUIREMENTS } from "@hortulus/shared";
import type { Area, Garden, LightRequirement, Planting, PlantSummary, Shade, Site } from "@hortulus/shared";
import { polygonContains, polygonSize } from "./geometry.ts";
import type { Point } from "./geometry.ts";
import { sampledStems, spacingOf } from "./spacing.ts";

/** `rather-dry` is `too-dry` softened: one step too dry, for a plant that bears drought. */
export type SiteProblem = "too-dark" | "too-dry" | "rather-dry" | "too-wet" | "wrong-soil" | "not-hardy";

/** The darkest shade that each light requirement covers, by the specification's hours of sun. */
export const DARKEST_SHADE: Record<LightRequirement, Shade> = {
  "full sun": "no shade",
  "partial sun/shade": "partial shade",
  "full shade": "permanent deep shade",
};

export function darkestShadeOf({ shade, lightRequirement }: PlantSummary): Shade | undefined {
  const darkest = LIGHT_REQUIREMENTS.findLast((light) => lightRequirement?.includes(light));
  return shade ?? (darkest && DARKEST_SHADE[darkest]);
}

function waterProblem(
  { waterRequirement, hasDroughtTolerance }: PlantSummary,
  { wetness }: Site,
): SiteProblem | false {
  if (wetness === undefined || waterRequirement === null) return false;
  const spot = WATER_REQUIREMENTS.indexOf(wetness);
  const wanted = waterRequirement.map((value) => WATER_REQUIREMENTS.indexOf(value));
  const shortfall = Math.min(...wanted) - spot;
  if (shortfall > 0) return shortfall === 1 && hasDroughtTolerance ? "rather-dry" : "too-dry";
  return spot > Math.max(...wanted) && "too-wet";
}

function freezes({ lifeCycle, hardinessZone }: PlantSummary, site: Site): boolean {
  // What can be grown as an annual need not outlast the winter.
  const mustOverwinter = lifeCycle?.includes("perennial") && !lifeCycle.includes("annual");
  const coldest = parseHardinessZone(hardinessZone ?? "")?.coldest ?? -Infinity;
  return Boolean(mustOverwinter) && (site.hardinessZone ?? Infinity) < coldest;
}

/** Why a spot does not suit a plant. What is unknown, of either, is never a problem. */
export function siteProblems(plant: PlantSummary, site: Site): SiteProblem[] {
  const darkest = darkestShadeOf(plant);
  const problems = [
    site.shade && darkest && SHADES.indexOf(site.shade) > SHADES.indexOf(darkest) && "too-dark",
    waterProblem(plant, site),
    site.soilTexture && plant.soilTexture?.includes(site.soilTexture) === false && "wrong-soil",
    freezes(plant, site) && "not-hardy",
  ] as const;
  return problems.filter((problem) => typeof problem === "string");
}

export type SiteArea = Extract<Area, { value: string }>;

/** From the largest to the smallest. Where patches of a layer overlap, the smallest counts. */
export function siteAreasOf(areas: readonly Area[]): SiteArea[] {
  const patches = areas.filter((area) => "value" in area);
  return patches.sort((a, b) => polygonSize(b.corners) - polygonSize(a.corners) || (a.id < b.id ? -1 : 1));
}

/** Tells what is known of any spot of a garden. */
export function createSiteMap(garden: Pick<Garden, "areas" | "hardinessZone">): (point: Point) => Site {
  const patches = siteAreasOf(garden.areas);
  return (point) => {
    const site: Site = { hardinessZone: garden.hardinessZone ?? undefined };
    for (const { kind, value, corners } of patches)
      if (polygonContains(corners, point)) Object.assign(site, { [kind]: value });
    return site;
  };
}

/** Each problem that any plant of a planting has, with the first spot that has it. */
export function plantingProblems(
  planting: Planting,
  plant: PlantSummary,
  siteAt: (point: Point) => Site,
): Map<SiteProblem, Site> {
  const spots = sampledStems(planting, spacingOf(planting, plant));
  const found = new Map<SiteProblem, Site>();
  for (const site of spots.map(siteAt)) {
    for (const problem of siteProblems(plant, site)) if (!found.has(problem)) found.set(problem, site);
  }
  return found;
}
