import {
  boxAround,
  boxAroundAll,
  createSiteMap,
  DANGER_SIGNS,
  dangerSignsOf,
  footprintOf,
  isPlantedOutside,
  isSame,
  kindOf,
  liesOutside,
  plantCount,
  plantingProblems,
  plotOf,
  polygonSize,
  siteAreasOf,
  spacingOf,
  spreadOf,
} from "@hortulus/garden";
import type { Box, DangerSign, PlantKind, Point, SiteProblem, Spacing, Spread } from "@hortulus/garden";
import type { Garden, Planting, PlantSummary, Site } from "@hortulus/shared";
import { pictureOf } from "../pictures/picture-of.ts";
import type { Picture } from "../pictures/picture-of.ts";
import { differenceOf } from "./difference.ts";
import { featuresOf, isSetting, isStructure } from "./features.ts";
import type { Feature } from "./features.ts";

export const LAYERS = [
  "trees",
  "plants",
  "labels",
  "beds",
  "structures",
  "shade",
  "soilTexture",
  "wetness",
] as const;
export type Layer = (typeof LAYERS)[number];

/** A planting with all that it takes to draw it. */
export interface Figure {
  planting: Planting;
  plant: PlantSummary;
  additionalName: string | null;
  kind: PlantKind;
  picture: Picture;
  spread: Spread;
  spacing: Spacing;
  count: number;
  signs: DangerSign[];
  box: Box;
  /** Square centimetres, roughly. */
  size: number;
  problems: Map<SiteProblem, Site>;
  isOutside: boolean;
}

/** What is shown of a garden. Both lists go from the largest to the smallest, the order of drawing. */
export interface Scene {
  garden: Garden;
  plot: Point[];
  figures: Figure[];
  features: Feature[];
  /** The features that reach beyond the plot. */
  outside: ReadonlySet<Feature>;
  /** Null if the plant is not known. An unchanged planting keeps its figure from scene to scene. */
  figureOf: (planting: Planting, plant?: PlantSummary) => Figure | null;
  /** All besides its planting that a figure depends on. */
  groundwork: unknown;
  known: WeakMap<Planting, Figure>;
  hidden: ReadonlySet<Layer>;
}

export const layerOfKind = (kind: PlantKind): Layer => (kind === "tree" ? "trees" : "plants");

export function layerOfFeature(feature: Feature): Layer | null {
  if (isSetting(feature)) return null;
  if (isStructure(feature)) return "structures";
  return "value" in feature ? feature.kind : "beds";
}

/** The id settles a tie, so that the order does not depend on the edits that led to it. */
const byDrawingOrder = (a: Figure, b: Figure): number =>
  b.size - a.size || (a.planting.id < b.planting.id ? -1 : 1);

/** More changed plantings than this are sorted anew. */
const MAX_SORTED_IN = 20;

/** The last scene's figures with a few changed, which spares a large garden the sorting. Null if more has changed. */
function figuresAfter(
  previous: Scene,
  garden: Garden,
  shownOf: (plantings: Planting[]) => Figure[],
): Figure[] | null {
  const former = previous.garden;
  const { gone, added } = differenceOf(former.plantings, garden.plantings);
  const isReplaced =
    differenceOf(former.plants, garden.plants).gone.length +
      differenceOf(former.seeds, garden.seeds).gone.length >
    0;
  if (isReplaced || gone.length + added.length > MAX_SORTED_IN) return null;
  const stale = gone.map((planting) => previous.known.get(planting));
  const figures = previous.figures.filter((figure) => !stale.includes(figure));
  for (const figure of shownOf(added))
    figures.splice(figures.findLastIndex((other) => byDrawingOrder(other, figure) < 0) + 1, 0, figure);
  return figures;
}

export function buildScene(garden: Garden, hidden: ReadonlySet<Layer>, previous?: Scene): Scene {
  const plants = new Map(garden.plants.map((plant) => [plant.id, plant]));
  const seedNames = new Map(garden.seeds.map(({ id, additionalName }) => [id, additionalName]));
  const siteAt = createSiteMap(garden);
  const plot = plotOf(garden);
  const groundwork = [plot, garden.hardinessZone, siteAreasOf(garden.areas)];
  const known =
    previous && isSame(previous.groundwork, groundwork) ? previous.known : new WeakMap<Planting, Figure>();
  const pictures = new Map<PlantSummary, Picture>();

  function figureOf(planting: Planting, plant = plants.get(planting.plantId)): Figure | null {
    if (!plant) return null;
    const additionalName = seedNames.get(planting.seedId ?? 0) ?? null;
    const earlier = known.get(planting);
    if (earlier?.plant === plant && earlier.additionalName === additionalName) return earlier;
    const [spread, spacing] = [spreadOf(plant, planting), spacingOf(planting, plant)];
    const picture = pictures.get(plant) ?? pictureOf(plant);
    pictures.set(plant, picture);
    const figure = {
      planting,
      plant,
      additionalName,
      kind: kindOf(plant),
      picture,
      spread,
      spacing,
      count: plantCount(planting, spacing),
      signs: dangerSignsOf(plant),
      box: footprintOf(planting, spread.centimetres),
      size: planting.block ? planting.block.width * planting.block.length : spread.centimetres ** 2,
      problems: plantingProblems(planting, plant, siteAt),
      isOutside: isPlantedOutside(plot, planting, spacing),
    };
    known.set(planting, figure);
    return figure;
  }

  const shownOf = (plantings: Planting[]): Figure[] =>
    plantings
      .map((planting) => figureOf(planting))
      .filter((figure): figure is Figure => figure !== null && !hidden.has(layerOfKind(figure.kind)));
  const isSequel = previous?.known === known && previous.hidden === hidden;

  const features = featuresOf(garden)
    .filter((feature) => {
      const layer = layerOfFeature(feature);
      return layer === null || !hidden.has(layer);
    })
    .map((feature) => ({ feature, size: polygonSize(feature.corners) }))
    .sort((a, b) => b.size - a.size)
    .map(({ feature }) => feature);
  return {
    garden,
    plot,
    figureOf,
    groundwork,
    known,
    hidden,
    figures:
      (isSequel && figuresAfter(previous, garden, shownOf)) || shownOf(garden.plantings).sort(byDrawingOrder),
    features,
    outside: new Set(features.filter((feature) => !isSetting(feature) && liesOutside(plot, feature))),
  };
}

export type Things = Pick<Scene, "figures" | "features">;

export function boundsOf({ figures, features }: Things, more: readonly Point[] = []): Box {
  return boxAroundAll([
    boxAround(more),
    ...figures.map(({ box }) => box),
    ...features.map(({ corners }) => boxAround(corners)),
  ]);
}

export const isTroubled = ({ problems, isOutside }: Figure): boolean => isOutside || problems.size > 0;

/** For a legend. */
export const signsAmong = (figures: readonly Figure[]): DangerSign[] =>
  DANGER_SIGNS.filter((sign) => figures.some(({ signs }) => signs.includes(sign)));
