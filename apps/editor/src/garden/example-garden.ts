import { outlineOf, usualSpacing } from "@hortulus/garden";
import type { Form } from "@hortulus/garden";
import type { Area, Garden, GardenFile, Language, Structure } from "@hortulus/shared";
import { defineMessages } from "../i18n/define-messages.ts";
import { client } from "../server/client.ts";
import { errorCode } from "../server/failures.ts";
import { messages as gardenMessages } from "./messages.ts";

const messages = defineMessages({
  en: { bed: "Bed", free: "Drop a crop here", herbs: "Herbs" },
  de: { bed: "Beet", free: "Zieh eine Kultur hierher", herbs: "Kräuter" },
});

const frame = (
  type: "rectangle" | "ellipse",
  [x, y, width, length, rotation = 0]: [number, number, number, number, number?],
): Form => ({
  type,
  frame: { centre: { x, y }, width, length, rotation },
});

const line = (width: number, ...points: [number, number][]): Form => ({
  type: "line",
  width,
  points: points.map(([x, y]) => ({ x, y })),
});

const BED_ROWS = [160, 330, 500, 670];

function areasOf(language: Language): Area[] {
  const t = messages[language];
  const beds = BED_ROWS.map((y, index): Area => ({
    id: `bed-${index}`,
    kind: "bed",
    name: index === BED_ROWS.length - 1 ? t.free : `${t.bed} ${index + 1}`,
    ...outlineOf(frame("rectangle", [250, y, 360, 120])),
  }));
  return [
    ...beds,
    { id: "herbs", kind: "bed", name: t.herbs, ...outlineOf(frame("ellipse", [690, 660, 190, 190])) },
    { id: "path", kind: "path", ...outlineOf(line(70, [510, 1000], [510, 330], [620, 260])) },
  ];
}

const STRUCTURES: Structure[] = [
  {
    id: "greenhouse",
    kind: "greenhouse",
    height: 220,
    ...outlineOf(frame("rectangle", [690, 140, 280, 190])),
  },
  { id: "shed", kind: "shed", height: 230, ...outlineOf(frame("rectangle", [170, 890, 240, 160])) },
  { id: "butt", kind: "water butt", height: 90, ...outlineOf(frame("ellipse", [335, 850, 60, 60])) },
  { id: "pond", kind: "pond", height: 0, ...outlineOf(frame("ellipse", [980, 800, 260, 170, -25])) },
  {
    id: "fence",
    kind: "fence",
    height: 120,
    ...outlineOf(line(6, [460, 1000], [0, 1000], [0, 0], [1200, 0], [1200, 1000], [560, 1000])),
  },
];

type Placed = [plant: string, x: number, y: number, width?: number, length?: number];

const GUILD: Placed[] = [
  ["Malus domestica", 960, 440],
  ["Symphytum officinale", 880, 530],
  ["Allium schoenoprasum", 1050, 360],
  ["Tropaeolum majus", 1050, 520],
];

const PLANTINGS: Placed[] = [
  ["Lactuca sativa", 160, 160, 180, 120],
  ["Daucus carota sativus", 340, 160, 180, 120],
  ["Solanum tuberosum", 250, 330, 360, 120],
  ["Fragaria x ananassa", 190, 500, 240, 120],
  ["Solanum lycopersicum", 690, 105, 250, 80],
  ["Cucumis sativus", 690, 190, 250, 80],
  ["Salvia officinalis", 650, 680],
  ["Thymus vulgaris", 730, 690],
  ["Petroselinum crispum", 700, 630],
  ["Ribes rubrum", 1090, 110],
  ["Ribes uva-crispa", 940, 100],
  ...GUILD,
];

/** A crown of this size leaves the rest in view. */
const APPLE_SPREAD = 400;

/** A new garden to play in. It leaves out the plants that this catalogue lacks. */
export async function createExample(language: Language): Promise<Garden> {
  const plantings = await Promise.all(
    PLANTINGS.map(async (placed, index): Promise<GardenFile["plantings"]> => {
      const [name, x, y, width, length] = placed;
      const plant = await client.plants
        .byName({ name })
        .catch((error: unknown) => (errorCode(error) === "NOT_FOUND" ? null : Promise.reject(error)));
      if (!plant) return [];
      const block = width && length && { block: { width, length }, ...usualSpacing(plant) };
      const inGuild = GUILD.includes(placed) && {
        groupId: "guild",
        ...(placed === GUILD[0] && { spread: APPLE_SPREAD }),
      };
      return [{ id: `plant-${index}`, plant: plant.uniqueName, x, y, ...block, ...inGuild }];
    }),
  );
  return client.gardens.import({
    format: "hortulus-garden",
    version: 1,
    name: gardenMessages[language].exampleGarden,
    width: 1200,
    length: 1000,
    hardinessZone: null,
    hemisphere: "northern",
    plantings: plantings.flat(),
    areas: areasOf(language),
    structures: STRUCTURES,
    plants: [],
  });
}
