import type * as shared from "@hortulus/shared";
import { vocabulary } from "./words.ts";

// How people word each enum value, in English and German.

const SUN_TO_SHADE =
  "sun to shade, full sun to full shade, full sun to shade, sonnig bis schattig, Sonne bis Schatten";

export const LIGHT = vocabulary<shared.LightRequirement>({
  "full sun": `sun, sunny, full, full sunlight, direct sun, no shade, Sonne, sonnig, volle Sonne, Vollsonne, vollsonnig, ${SUN_TO_SHADE}`,
  "partial sun/shade": `partial, part, part sun, partial sun, part shade, partial shade, part sun/shade, half shade, semi-shade, light shade,
    dappled shade, Halbschatten, halbschattig, absonnig, lichter Schatten, lichtschattig, ${SUN_TO_SHADE}`,
  "full shade": `shade, shady, deep shade, indirect sun, Schatten, schattig, Vollschatten, ${SUN_TO_SHADE}`,
});

export const SHADE = vocabulary<shared.Shade>({
  "no shade": "sun, full sun, intolerant, kein Schatten, Sonne, sonnig",
  "light shade": "light, dappled shade, lichter Schatten, absonnig",
  "partial shade":
    "partial, part shade, part sun, partial sun/shade, half shade, semi-shade, intermediate, Halbschatten, halbschattig",
  "permanent shade": "shade, full shade, tolerant, Schatten, schattig, Vollschatten",
  "permanent deep shade": "deep shade, tiefer Schatten",
});

export const WATER = vocabulary<shared.WaterRequirement>({
  dry: "low, very low, little, well drained, dry soil, trocken, gering, wenig, niedrig",
  moist: "moderate, medium, average, regular, normal, moist soil, feucht, frisch, mittel, mäßig",
  wet: "high, boggy, wet soil, nass, hoch, viel, sumpfig",
  water: "aquatic, Wasser, Wasserpflanze",
});

const ANY_SOIL = "all, any, most, alle, jeder, anspruchslos";

export const SOIL = vocabulary<shared.SoilTexture>({
  sandy: `sand, light, light (sandy), sandy loam, sandig, leicht, Sandboden, sandiger Lehm, ${ANY_SOIL}`,
  loamy: `loam, medium, medium (loamy), sandy loam, clay loam, Lehm, lehmig, mittel, mittelschwer, Lehmboden, sandiger Lehm, ${ANY_SOIL}`,
  clay: `heavy, clayey, clay loam, Ton, tonig, schwer, Tonboden, ${ANY_SOIL}`,
  "heavy clay": "schwerer Ton",
});

export const PH = vocabulary<shared.SoilPh>({
  "very acid": "very acidic, strongly acid, stark sauer, sehr sauer",
  acid: "acidic, mildly acid, slightly acid, slightly acidic, sauer, leicht sauer, schwach sauer",
  neutral: "",
  alkaline: "basic, mildly alkaline, slightly alkaline, alkalisch, basisch, kalkhaltig",
  "very alkaline": "stark alkalisch, sehr alkalisch",
});

export const LIFE_CYCLE = vocabulary<shared.LifeCycle>({
  annual: "annuals, hardy annual, half-hardy annual, einjährig, Einjährige, 1-jährig",
  biennial: "biennials, zweijährig, Zweijährige, 2-jährig",
  perennial:
    "perennials, herbaceous perennial, tender perennial, mehrjährig, Mehrjährige, ausdauernd, Staude, Stauden",
});

export const GROWTH = vocabulary<shared.GrowthRate>({
  slow: "langsam, schwach, schwachwüchsig",
  moderate: "medium, average, mittel, mäßig",
  vigorous: "fast, rapid, quick, schnell, stark, starkwüchsig, schnellwüchsig",
});

export const FERTILITY = vocabulary<shared.Fertility>({
  "self fertile": "self-pollinating, selbstfruchtbar, selbstfruchtend, Selbstbefruchter",
  "self sterile": "self-infertile, selbstunfruchtbar, selbststeril, Fremdbefruchter",
});

export const LEAVES = vocabulary<shared.DeciduousOrEvergreen>({
  deciduous: "sommergrün, laubabwerfend",
  evergreen: "immergrün, wintergrün",
});

export const WOOD = vocabulary<shared.HerbaceousOrWoody>({
  herbaceous: "herb, krautig",
  woody: "holzig, verholzend, Gehölz",
});

export const PROPAGATION = vocabulary<shared.PropagationMethod>({
  seed: "seeds, Samen, Saat, Aussaat",
  "seed - direct sow": "direct sow, direct sowing, direct seed, Direktsaat",
  "seed - transplant": "transplant, transplants, Vorkultur, Voranzucht",
  division: "divide, Teilung",
  cuttings: "cutting, Steckling, Stecklinge, Steckholz",
  layering: "Absenker, Ableger",
  spores: "spore, Sporen",
});

export const HAZARD = vocabulary<shared.Hazard>({
  toxic: "poisonous, giftig",
  "toxic to animals": "toxic to pets, giftig für Tiere",
  irritant: "skin irritant, hautreizend, reizend",
  phototoxic: "phototoxisch",
  invasive: "invasiv",
});

/** Other wordings of the known terms. Their German forms are added from the shared list. */
export const TERM_WORDINGS: Record<shared.TermField, Record<string, string>> = {
  functions: {
    "nitrogen fixer": "nitrogen fixing, nitrogen fixation, N-fixer, Stickstoffbinder, Stickstofffixierer",
    "green manure": "cover crop, Gründünger",
    hedge: "hedgerow, hedging, Heckenpflanze",
    windbreak: "wind breaker",
    "bee plant": "bee attractor, attracts bees, pollinator, Bienenpflanze",
    "insect attractor": "attracts insects, insectary",
    "mineral accumulator": "dynamic accumulator",
    "erosion control": "earth stabiliser, soil stabiliser, soil stabilizer",
    "soil builder": "soil conditioner, soil improver",
    fodder: "animal feed, forage",
    timber: "wood, lumber",
    fibre: "fiber",
  },
  ecosystemNiche: {
    canopy: "tall tree, tall trees, Baumschicht",
    "secondary canopy": "understory, understorey, sub-canopy",
    shrub: "shrubs",
    herbaceous: "herb, herbs",
    "soil surface": "ground cover",
    climber: "vine, vines",
    rhizosphere: "root, roots",
  },
  edibleParts: {
    fruit: "fruits, berry, berries, Frucht, Beeren",
    seed: "seeds",
    seedpod: "seedpods, pod, pods, Schoten",
    nut: "nuts, Nuss",
    leaves: "leaf, Blatt",
    shoots: "shoot",
    stem: "stems, stalks, Stiele",
    flowers: "flower, Blüte",
    root: "roots, Wurzel",
    tuber: "tubers, Knolle",
    bulb: "bulbs, Zwiebel",
  },
};
