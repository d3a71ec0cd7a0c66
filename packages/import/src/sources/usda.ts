import { readHabit } from "../cells/habit.ts";
import { column, rewritten, takeColumns } from "../tables/layout.ts";
import type { Publisher } from "../tables/layout.ts";
import { checklistLayout, indexBy } from "./checklist.ts";

export const usda: Publisher = {
  source: "usda",
  signatures: [
    ["Symbol", "Scientific Name with Author"],
    ["Symbol", "Scientific Name with Authors"],
    ["Symbol", "Scientific Name"],
    ["Accepted Symbol", "Scientific Name"],
  ],
  layout(table) {
    const symbol = table.take("Accepted Symbol", "Symbol");
    const synonym = table.take("Synonym Symbol");
    const group = table.take("group_name", "Group", "Category");
    const accepted = indexBy(
      table.rows.filter((row) => synonym.text(row) === ""),
      symbol,
    );
    return checklistLayout({
      rows: table.rows,
      name: table.take("Scientific Name with Author", "Scientific Name with Authors", "Scientific Name"),
      acceptedRow: (row) => (synonym.text(row) === "" ? row : accepted.get(symbol.text(row))),
      whyUnwanted: (row) =>
        /lichen|^moss|liverwort|hornwort|alga/i.test(group.text(row)) ? "other-group" : undefined,
      columns: [
        ...takeColumns(table, {
          commonNameEn: ["Common Name", "National Common Name"],
          family: ["Family"],
          lifeCycle: ["Duration"],
        }),
        { ...table.take("Growth Habit"), read: readHabit },
        column("externalId", symbol),
        column(
          "externalUrl",
          rewritten(symbol, (code) => `https://plants.usda.gov/plant-profile/${encodeURIComponent(code)}`),
        ),
      ],
    });
  },
};
