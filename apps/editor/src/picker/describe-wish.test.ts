import { LANGUAGES, wishVocabulary } from "@hortulus/shared";
import { expect, test } from "vitest";
import { describeWish } from "./describe-wish.ts";

test.each(LANGUAGES)("every condition of the vocabulary has a label of its own in %s", (language) => {
  const filters = [...new Map(wishVocabulary().map(([filter]) => [JSON.stringify(filter), filter])).values()];
  const labels = filters.map((filter) =>
    describeWish(filter, { language, units: "metric", hemisphere: "northern" }),
  );
  expect(labels.filter((label, index) => label === "" || labels.indexOf(label) !== index)).toEqual([]);
});

test.each([
  [
    { height: { min: 50, max: 150 }, spread: { max: 80 } },
    "en",
    "50\u00a0cm–1.5\u00a0m high, up to 80\u00a0cm wide",
  ],
  [{ sowingOutdoors: [5, 6] }, "en", "Sow: early September to late September"],
  [{ isTree: false, without: { hazards: ["invasive"] } }, "de", "Nicht: Baum, nicht: invasiv"],
])("%j in a southern garden", (filter, language, label) => {
  expect(describeWish(filter, { language, units: "metric", hemisphere: "southern" })).toBe(label);
});
