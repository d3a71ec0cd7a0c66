import { readHabit } from "../cells/habit.ts";
import { findFlag } from "../cells/words.ts";
import { joinName } from "../tables/latin-name.ts";
import { column, rewritten, takeColumns } from "../tables/layout.ts";
import type { Publisher } from "../tables/layout.ts";
import type { Cells } from "../tables/table.ts";

/** The database's own tables give letters: "LMH" is light, medium and heavy soil. */
function spelledOut(cells: Cells, letters: Record<string, string>): Cells {
  return rewritten(cells, (text) => {
    const words = text.match(/W[ea]|./g)?.map((letter) => letters[letter]);
    return words?.every(Boolean) ? words.join(",") : text;
  });
}

export const pfaf: Publisher = {
  source: "pfaf",
  signatures: [
    ["Genus", "Species", "PFAF"],
    ["Genus", "Species", "HardinessZones", "Edibility", "Medicinal"],
    ["Latin name", "Edibility Rating"],
    ["Latin name", "Habit", "Soil", "Shade", "Moisture"],
  ],
  layout(table) {
    const name = joinName({
      whole: table.has("Latin name") ? table.take("Latin name") : undefined,
      genus: table.take("Genus"),
      species: table.take("Species"),
    });
    const preferences = rewritten(
      table.take("Preferences"),
      (text) => text.match(/\b(?:dry|moist|wet)\b/gi)?.join(",") ?? "",
    );
    return {
      name,
      rows: table.rows,
      columns: [
        // A full stop parts names too, but not the one in "St. John's wort".
        column(
          "commonNameEn",
          rewritten(table.take("Common name"), (text) => text.replace(/(?<=\p{L}{4})\.(?:\s|$)/gu, ",")),
        ),
        ...takeColumns(
          table,
          {
            family: ["Family"],
            height: ["Height"],
            spread: ["Width"],
            hardinessZone: ["HardinessZones", "USDA hardiness", "Hardiness", "Hardyness"],
            warning: ["Known hazards"],
          },
          "m",
        ),
        column(
          "growthRate",
          spelledOut(table.take("Growth rate"), { S: "slow", M: "moderate", F: "vigorous" }),
        ),
        column("soilTexture", spelledOut(table.take("Soils", "Soil"), { L: "sandy", M: "loamy", H: "clay" })),
        column(
          "soilPh",
          rewritten(
            spelledOut(table.take("pH_split", "pH"), { A: "acid", N: "neutral", B: "alkaline" }),
            (text) => text.replace(/saline/gi, ""),
          ),
        ),
        column(
          "lightRequirement",
          spelledOut(table.take("Shade"), { N: "full sun", S: "part shade", F: "full shade" }),
        ),
        column(
          "waterRequirement",
          spelledOut(table.take("Moisture"), { D: "dry", M: "moist", We: "wet", Wa: "water" }),
        ),
        column("waterRequirement", preferences),
        column(
          "deciduousOrEvergreen",
          spelledOut(table.take("Deciduous/Evergreen"), { D: "deciduous", E: "evergreen" }),
        ),
        { ...table.take("Type", "Habit"), read: readHabit },
        {
          ...table.take("Tolerances"),
          read: (text) => ({
            ...(/drought/i.test(text) && { hasDroughtTolerance: true }),
            ...(/wind|maritime/i.test(text) && { toleratesWind: true }),
          }),
        },
        {
          ...table.take("Nitrogen fixer"),
          read: (text) => (findFlag(text) ? { functions: ["nitrogen fixer"] } : {}),
        },
        // A rating of 0 means that no use is known, not that there is none.
        {
          ...table.take("Edibility", "Edibility Rating"),
          read: (text) => (Number.parseInt(text, 10) > 0 ? { edible: true } : {}),
        },
        column("externalId", name),
        column(
          "externalUrl",
          rewritten(table.take("PFAF"), (url) => url.replaceAll(" ", "+")),
        ),
        column(
          "externalUrl",
          rewritten(
            name,
            (latin) =>
              `https://pfaf.org/user/Plant.aspx?${new URLSearchParams({ LatinName: latin }).toString()}`,
          ),
        ),
      ],
    };
  },
};
