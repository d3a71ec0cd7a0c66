import type { CellReader } from "../cells/cell.ts";
import { readerFor } from "../cells/readers.ts";
import { column, rewritten, takeColumns } from "../tables/layout.ts";
import type { Column, Publisher } from "../tables/layout.ts";
import type { Cells } from "../tables/table.ts";

/** The wiki grades the wetness of the ground, not the need for water. */
const WETNESS = new Map(Object.entries({ low: "dry", moderate: "moist", high: "wet", aquatic: "water" }));

const readParts = readerFor("edibleParts");
const readUses = readerFor("edibleUsesEn");

/** Lines like "Leaves (Unknown use)" and "Unknown part (Oil)". */
const readEdibleUses: CellReader = (text, cell) => {
  const lines = [...text.matchAll(/^\s*([^()\n]+?)\s*(?:\((.*)\))?\s*$/gm)];
  const known = (group: number): string[] =>
    lines.flatMap((line) => line[group] ?? []).filter((item) => !/^unknown/i.test(item));
  const uses = [...new Set(known(2))].join(", ");
  return { edible: true, ...readParts(known(1).join(","), cell), ...(uses && readUses(uses, cell)) };
};

/** "8-10 x 6 metres" is height by width. Either may be missing, and the unit too. */
function sizeColumns(size: Cells): Column[] {
  return (["height", "spread"] as const).map((field, side) => {
    const cells = rewritten(size, (text) => {
      const measure = text
        .replace(/\p{L}{2,}/gu, "")
        .split("x")
        [side]?.trim();
      return measure ? `${measure} ${/\p{L}{2,}/u.exec(text)?.[0] ?? ""}` : "";
    });
    return column(field, cells, "m");
  });
}

export const practicalPlants: Publisher = {
  source: "practicalplants",
  signatures: [
    ["Folder Name", "Binomial name"],
    ["Binomial name", "Mature Size", "Ecosystem Niche"],
  ],
  layout(table) {
    const page = table.take("Folder Name");
    const binomial = table.take("Binomial name");
    return {
      name: {
        header: binomial.header,
        // Some pages give only their genus as the binomial.
        text: (row) =>
          binomial.text(row).includes(" ")
            ? binomial.text(row)
            : page.text(row).replaceAll("_", " ") || binomial.text(row),
      },
      rows: table.rows,
      columns: [
        ...takeColumns(table, {
          commonNameEn: ["Common Name"],
          family: ["Family"],
          functions: ["Functions"],
          hardinessZone: ["Hardiness Zone"],
          heatZone: ["Heat Zone"],
          lightRequirement: ["Sun"],
          shade: ["Shade"],
          soilPh: ["Soil PH"],
          soilTexture: ["Soil Texture"],
          ecosystemNiche: ["Ecosystem Niche"],
          deciduousOrEvergreen: ["Deciduous or Evergreen"],
          herbaceousOrWoody: ["Herbaceous or Woody"],
          lifeCycle: ["Life Cycle"],
          growthRate: ["Growth Rate"],
          fertility: ["Fertility"],
          hasDroughtTolerance: ["Has drought tolerance"],
          toleratesWind: ["Tolerates wind"],
        }),
        column(
          "waterRequirement",
          rewritten(table.take("Water"), (text) =>
            text.replace(/\w+/g, (word) => WETNESS.get(word.toLowerCase()) ?? word),
          ),
        ),
        // Its synonyms are common names.
        column("commonNameEn", table.take("Synonyms")),
        { ...table.take("Edible uses"), field: "edibleUsesEn", read: readEdibleUses },
        ...sizeColumns(table.take("Mature Size")),
        column("externalId", page),
        column(
          "externalUrl",
          rewritten(page, (name) => `https://practicalplants.org/wiki/${encodeURI(name)}`),
        ),
      ],
    };
  },
};
