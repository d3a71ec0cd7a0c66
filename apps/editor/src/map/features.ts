import { formOf, frameOf, outlineOf, rounded, roundedAngle, settingsOf } from "@hortulus/garden";
import type { Form, Frame, Outlined } from "@hortulus/garden";
import { STRUCTURE_KINDS } from "@hortulus/shared";
import type {
  Area,
  Background,
  Edit,
  Garden,
  GardenEdits,
  GardenSettings,
  KnownStructureKind,
  Planting,
  Structure,
} from "@hortulus/shared";

/** The boundary and the picture are settings. On the map they are picked up and changed like all else. */
interface Setting extends Outlined {
  id: string;
  kind: "boundary" | "picture";
  name?: undefined;
  groupId?: undefined;
}

/** Anything on the map that is not a planting. */
export type Feature = Area | Structure | Setting;
export type FeatureKind = Area["kind"] | KnownStructureKind | Setting["kind"];

/** No stored thing has an id with a space. */
export const BOUNDARY_ID = "the boundary";
export const PICTURE_ID = "the picture";

const AREA_KINDS: readonly string[] = [
  "bed",
  "path",
  "shade",
  "soilTexture",
  "wetness",
] satisfies Area["kind"][];

const isArea = (feature: Feature): feature is Area => AREA_KINDS.includes(feature.kind);
export const isSetting = (feature: Feature): feature is Setting =>
  feature.id === BOUNDARY_ID || feature.id === PICTURE_ID;
export const isStructure = (feature: Feature): feature is Structure =>
  !isArea(feature) && !isSetting(feature);

/** A structure of a later release is shown as a building. */
export function kindOfFeature(feature: Feature): FeatureKind {
  return isStructure(feature)
    ? (STRUCTURE_KINDS.find((kind) => kind === feature.kind) ?? "building")
    : (feature as Area | Setting).kind;
}

export function backgroundFrame({ x, y, width, length, rotation = 0 }: Background): Frame {
  return { centre: { x, y }, width, length, rotation };
}

export function featuresOf({ areas, structures = [], boundary, background }: Garden): Feature[] {
  const features: Feature[] = [...areas, ...structures];
  if (boundary)
    features.push({
      id: BOUNDARY_ID,
      kind: "boundary",
      corners: boundary,
      shape: { type: "polygon", rotation: 0 },
    });
  if (background && !background.isLocked)
    features.push({
      id: PICTURE_ID,
      kind: "picture",
      ...outlineOf({ type: "rectangle", frame: backgroundFrame(background) }),
    });
  return features;
}

/** What one gesture does. */
export interface Changes {
  plantings?: Edit<Planting>[];
  features?: Edit<Feature>[];
}

function withSetting(settings: GardenSettings, { before, after }: Edit<Feature>): GardenSettings {
  if ((after ?? before)?.id === BOUNDARY_ID) return settingsOf({ ...settings, boundary: after?.corners });
  if (!after || !settings.background) return settingsOf({ ...settings, background: undefined });
  const { centre, width, length, rotation } = frameOf(formOf(after));
  return {
    ...settings,
    background: {
      ...settings.background,
      ...rounded(centre),
      width,
      length,
      rotation: roundedAngle(rotation),
    },
  };
}

export function editsOf(garden: Garden, { plantings, features = [] }: Changes): GardenEdits {
  function among<Thing extends Feature>(
    is: (feature: Feature) => feature is Thing,
  ): Edit<Thing>[] | undefined {
    const edits = features.filter((edit): edit is Edit<Thing> =>
      [edit.before, edit.after].some((side) => side && is(side)),
    );
    return edits.length > 0 ? edits : undefined;
  }
  const before = settingsOf(garden);
  const after = among(isSetting)?.reduce(withSetting, before);
  return {
    settings: after && { before, after },
    plantings,
    areas: among(isArea),
    structures: among(isStructure),
  };
}

/** How each kind starts, in centimetres. A line's `length` is its thickness. */
interface Start {
  type: Form["type"];
  width: number;
  length: number;
  height?: number;
}

const PATCH: Start = { type: "rectangle", width: 200, length: 120 };

export const STARTS: Record<Exclude<FeatureKind, "picture">, Start> = {
  bed: PATCH,
  path: { type: "line", width: 300, length: 60 },
  shade: PATCH,
  soilTexture: PATCH,
  wetness: PATCH,
  building: { type: "rectangle", width: 1000, length: 800, height: 700 },
  shed: { type: "rectangle", width: 250, length: 200, height: 230 },
  greenhouse: { type: "rectangle", width: 300, length: 200, height: 220 },
  "cold frame": { type: "rectangle", width: 120, length: 80, height: 40 },
  wall: { type: "line", width: 300, length: 24, height: 180 },
  fence: { type: "line", width: 300, length: 6, height: 150 },
  compost: { type: "rectangle", width: 100, length: 100, height: 100 },
  "water butt": { type: "ellipse", width: 60, length: 60, height: 90 },
  pond: { type: "ellipse", width: 200, length: 200, height: 0 },
  text: PATCH,
  boundary: { type: "polygon", width: 1000, length: 800 },
};

/** A feature that is yet to get its place. */
export type FeatureStyle =
  | { kind: "bed" | "path" | "boundary" | KnownStructureKind }
  | (Extract<Area, { value: string }> extends infer Patch
      ? Patch extends Area
        ? Pick<Patch, Extract<keyof Patch, "kind" | "value">>
        : never
      : never);
