import type { PlantKind } from "@hortulus/garden";
import { SHADES, SOIL_TEXTURES, WATER_REQUIREMENTS } from "@hortulus/shared";
import { kindOfFeature } from "../features.ts";
import type { Feature } from "../features.ts";

export interface Ink {
  fill?: string;
  stroke?: string;
  /** Pixels, whatever the zoom. */
  width?: number;
  dash?: number[];
  /** Filled also where it crosses itself. */
  isSolid?: boolean;
}

export const LIGHT = {
  isDark: false,
  plot: "#eef0d9",
  edge: "#8d9570",
  grid: "rgb(90 105 60 / 0.09)",
  bed: { fill: "#dcc7a4", stroke: "#a3855a" },
  path: { fill: "#f3eee4", stroke: "#bdb39e" },
  building: { fill: "#d9b8ab", stroke: "#7d4a3a" },
  timber: { fill: "#c4a27c", stroke: "#6b4a26" },
  glass: { fill: "rgb(200 232 235 / 0.75)", stroke: "#4e8790" },
  stone: { fill: "#aeaca6", stroke: "#5c5a55" },
  compost: { fill: "#9c8468", stroke: "#55402a" },
  water: { fill: "#a9d2ec", stroke: "#3d7ba6" },
  text: "#252b21",
};
export type Palette = typeof LIGHT;

export const DARK: Palette = {
  isDark: true,
  plot: "#232d20",
  edge: "#6a7a5c",
  grid: "rgb(210 230 180 / 0.06)",
  bed: { fill: "#46392a", stroke: "#85704f" },
  path: { fill: "#44463f", stroke: "#6f7166" },
  building: { fill: "#5d4038", stroke: "#c49a8b" },
  timber: { fill: "#5f4a30", stroke: "#c2a178" },
  glass: { fill: "rgb(52 84 90 / 0.75)", stroke: "#8fc4cc" },
  stone: { fill: "#5e5d59", stroke: "#b0aea8" },
  compost: { fill: "#3d3021", stroke: "#a08763" },
  water: { fill: "#264a63", stroke: "#7fb5da" },
  text: "#ebe9dc",
};

/** Little ink, and a plot that tells from the plants in black and white. */
export const PAPER: Palette = {
  ...LIGHT,
  plot: "#fbfcf5",
  edge: "#4d5540",
  bed: { fill: "#f0e5d1", stroke: "#7d6238" },
};

export const WARNING_INK: Ink = { fill: "#f7c23e", stroke: "#4a3200", width: 1.4 };
export const SUITED = "#3fae4f";
export const UNSUITED = "#dd4b2f";

const HUES: Record<PlantKind, number> = { tree: 125, shrub: 155, herb: 92, climber: 290 };

/** Each plant has a hue of its own near its kind's, so that neighbours can be told apart. */
export function plantInk(
  { isDark }: Palette,
  kind: PlantKind,
  plantId = 0,
  { isField = false } = {},
): Required<Pick<Ink, "fill" | "stroke" | "width">> {
  const hue = HUES[kind] + (plantId && (((plantId * 37) % 23) - 11) * (kind === "herb" ? 3 : 1.5));
  // A crown lets what grows beneath it show through.
  const opacity = kind === "tree" || isField ? 0.5 : 0.88;
  const saturation = kind === "climber" ? 26 : 40;
  return {
    fill: `hsl(${hue} ${saturation}% ${isDark ? 36 : 66}% / ${opacity})`,
    stroke: `hsl(${hue} ${saturation}% ${isDark ? 68 : 30}%)`,
    width: 1.2,
  };
}

/** Each site layer has its own hue and dashes, and gets stronger with its value. */
const SITE_LOOKS = {
  shade: { values: SHADES, hue: 250, dash: [8, 4] },
  soilTexture: { values: SOIL_TEXTURES, hue: 25, dash: [2, 4] },
  wetness: { values: WATER_REQUIREMENTS, hue: 205, dash: [10, 3, 2, 3] },
};

const MATERIALS = {
  bed: "bed",
  path: "path",
  building: "building",
  shed: "timber",
  greenhouse: "glass",
  "cold frame": "glass",
  wall: "stone",
  fence: "timber",
  compost: "compost",
  "water butt": "water",
  pond: "water",
} as const;

const isMade = (kind: string): kind is keyof typeof MATERIALS => kind in MATERIALS;

export function featureInk(palette: Palette, feature: Feature): Ink {
  if (!("value" in feature)) {
    const kind = kindOfFeature(feature);
    return isMade(kind)
      ? { ...palette[MATERIALS[kind]], width: 1.5, isSolid: true }
      : { stroke: palette.edge, width: 2 };
  }
  const { values, hue, dash } = SITE_LOOKS[feature.kind];
  const strength = values.findIndex((value) => value === feature.value);
  const colour = `${hue} 45% ${palette.isDark ? 68 : 42}%`;
  return { fill: `hsl(${colour} / ${0.06 + 0.07 * strength})`, stroke: `hsl(${colour})`, width: 1.5, dash };
}
