import type * as shared from "@hortulus/shared";
import { choices } from "./choices.ts";
import type { Choices } from "./choices.ts";

// How people word light, water and soil, in English and German.

const SITE = "site, sites, position, location, spot, conditions, areas, Standort, Standorte, Lage, Platz";
const SHELTER = "sheltered, exposed, warm, hot, cool, geschützt, windgeschützt, heiß, kühl";

export const LIGHT = choices<shared.LightRequirement>(
  {
    "full sun": [
      "sun, sunny, full, full sunlight, direct sun, direct sunlight, direct light, bright direct, no shade",
      "Sonne, sonnig, volle Sonne, pralle Sonne, direkte Sonne, Vollsonne, vollsonnig",
    ],
    "partial sun/shade": [
      `partial, part, part sun, partial sun, partial sunlight, part shade, partial shade, part sun/shade, partial shade/sun,
       part shade/sun, half sun, half shade, semi-shade, light shade, partly shaded, partly sunny, dappled shade, dappled sun,
       dappled sunlight, filtered shade, filtered sun, filtered light, morning sun, afternoon shade, bright indirect`,
      "Halbschatten, halbschattig, absonnig, lichter Schatten, leichter Schatten, lichtschattig, Teilschatten",
    ],
    "full shade": [
      "shade, shady, shaded, deep shade, dense shade, heavy shade, low light, indirect sun",
      "Schatten, schattig, Vollschatten, vollschattig, tiefer Schatten",
    ],
  },
  { isOrdered: true, vague: "full, partial, part", topics: `light, exposure, ${SITE}`, asides: SHELTER },
);

export const SHADE = choices<shared.Shade>(
  {
    "no shade": ["sun, full sun, intolerant, shade intolerant", "kein Schatten, Sonne, sonnig"],
    "light shade": ["light, dappled shade", "lichter Schatten, absonnig"],
    "partial shade": [
      "partial, part, part shade, part sun, partial sun, partial sun/shade, half shade, semi-shade, intermediate",
      "Halbschatten, halbschattig",
    ],
    "permanent shade": ["shade, full shade, tolerant", "Schatten, schattig, Vollschatten"],
    "permanent deep shade": ["deep shade", "tiefer Schatten"],
  },
  { vague: "light, partial, part, tolerant", topics: SITE },
);

const GROUND = "soil, soils, ground, Boden, Böden, Erde";
const DRAINAGE = `well-drained, well-draining, free-draining, fast-draining, good drainage, drained, poorly drained,
  durchlässig, gut durchlässig, wasserdurchlässig`;
const RICHNESS = `rich, fertile, poor, lean, humus, humus-rich, humusy, organic, organic matter, nutrient-rich, deep, shallow, loose,
  humos, humusreich, nährstoffreich, nährstoffarm, nahrhaft, mager, tiefgründig, locker`;

// A need for water is not a wetness of the ground: a frugal plant also grows in moist ground, and a thirsty one only there.
const LOW_NEED = {
  en: "low, little, minimum, minimal, infrequent, occasional",
  de: "gering, wenig, niedrig, selten",
};

const waterChoices = (topics: string): Choices<shared.WaterRequirement> =>
  choices<shared.WaterRequirement>(
    {
      dry: [
        `very low, xeric, drought tolerant, drought resistant, ${LOW_NEED.en}`,
        `trocken, mäßig trocken, sehr gering, sehr wenig, ${LOW_NEED.de}`,
      ],
      moist: [
        `damp, mesic, moderate, medium, average, regular, normal, high, frequent, ${LOW_NEED.en}`,
        `feucht, frisch, leicht feucht, mittel, mäßig, regelmäßig, hoch, viel, ${LOW_NEED.de}`,
      ],
      wet: ["boggy, bog, marshy, soggy, waterlogged", "nass, sumpfig, Staunässe, Nässe"],
      water: ["aquatic, standing water, shallow water", "Wasser, Wasserpflanze"],
    },
    {
      isOrdered: true,
      vague: "moderate, medium, average, normal, low, high, little, mittel, mäßig, wenig",
      topics: `${topics}, moisture, watering, use, Wasserbedarf, Feuchtigkeit, gießen, ${GROUND}, ${SITE}`,
      asides: `${DRAINAGE}, ${RICHNESS}`,
    },
  );

export const WATER = waterChoices("");
export const WATER_NEED = waterChoices("water, Wasser");

const ANY_SOIL = { en: "all, any, most", de: "alle, jeder, anspruchslos" };

export const SOIL = choices<shared.SoilTexture>(
  {
    sandy: [
      `sand, sands, light, sandy loam, loamy sand, ${ANY_SOIL.en}`,
      `sandig, leicht, Sandboden, Sandböden, ${ANY_SOIL.de}`,
    ],
    loamy: [
      `loam, loams, medium, sandy loam, loamy sand, clay loam, silt loam, silty loam, ${ANY_SOIL.en}`,
      `lehmig, Lehm, mittel, mittelschwer, Lehmboden, Lehmböden, ${ANY_SOIL.de}`,
    ],
    clay: [
      `clays, heavy, clayey, clay loam, sandy clay, silty clay, ${ANY_SOIL.en}`,
      `tonig, Ton, schwer, Tonboden, Tonböden, ${ANY_SOIL.de}`,
    ],
    "heavy clay": ["", "schwerer Ton"],
  },
  {
    isOrdered: true,
    vague: "light, medium, heavy, leicht, mittel, schwer",
    topics: `type, types, texture, Gartenboden, ${GROUND}`,
    asides: `${DRAINAGE}, ${RICHNESS}, rock, rocky, stony, gravel, gravelly, gritty, chalk, chalky, silt, silty, peat, peaty,
      acid, acidic, neutral, alkaline, steinig, kiesig, kalkhaltig, kalkarm, sauer, alkalisch`,
    rivals:
      "dry, moist, wet, damp, mesic, moisture, average, waterlogged, trocken, frisch, feucht, nass, Staunässe",
  },
);

export const PH = choices<shared.SoilPh>(
  {
    "very acid": ["very acidic, strongly acid, strongly acidic, highly acidic", "stark sauer, sehr sauer"],
    acid: [
      "acidic, mildly acid, mildly acidic, slightly acid, slightly acidic, moderately acidic",
      "sauer, saurer, saure, leicht sauer, schwach sauer",
    ],
    neutral: ["circumneutral", "neutral"],
    alkaline: [
      "basic, mildly alkaline, slightly alkaline, moderately alkaline",
      "alkalisch, basisch, kalkhaltig, leicht alkalisch, schwach alkalisch",
    ],
    "very alkaline": ["strongly alkaline, highly alkaline", "stark alkalisch, sehr alkalisch"],
  },
  { isOrdered: true, topics: `pH, ${GROUND}`, asides: `${DRAINAGE}, ${RICHNESS}` },
);
