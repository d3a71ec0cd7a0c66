import { expect } from "vitest";
import { seriousViolations } from "./harness/axe.ts";
import { downloadFrom } from "./harness/download.ts";
import { countShapes, readPdf } from "./harness/pdf.ts";
import { openFixture } from "./harness/plot.ts";
import { test } from "./harness/test.ts";

test("every planting of a crowded bed has its number, nearer to it than to any other", async ({
  page,
  client,
}) => {
  const planner = await openFixture(page, client, "mixed-bed");
  const { plantings, plants } = await planner.saved();
  const svg = String(await planner.exported("SVG"));
  const [onPlan, list] = await page.evaluate((source) => {
    const pages = new DOMParser().parseFromString(source, "image/svg+xml").documentElement.children;
    const corner = pages[0]
      .querySelector("[clip-path] path")
      .getAttribute("d")
      .match(/[\d.]+/g)
      .map(Number);
    const tags = [...pages[0].querySelectorAll("[clip-path] text")].map((text) => {
      const [left, top] = text
        .getAttribute("transform")
        .match(/[\d.]+/g)
        .map(Number);
      // At 1:50 a centimetre is 0.8 units.
      return { words: text.textContent, x: (left - corner[0]) / 0.8, y: (top - corner[1]) / 0.8 };
    });
    return [tags, [...pages[1].querySelectorAll("text")].map((text) => text.textContent).join(" ")];
  }, svg);

  const numbers = onPlan.filter(({ words }) => /^\d+(?::|$)/.test(words));
  const marked = numbers.map(({ words, x, y }) => {
    const [nearest] = plantings.toSorted(
      (a, b) => Math.hypot(a.x - x, a.y - y) - Math.hypot(b.x - x, b.y - y),
    );
    const latin = plants.find(({ id }) => id === nearest.plantId).uniqueName.replace(/ '.*/, "");
    expect(list).toMatch(new RegExp(` ${Number.parseInt(words)} [^()]+\\( ${latin} [)']`));
    return nearest.id;
  });
  expect([marked.length, new Set(marked).size]).toEqual([plantings.length, plantings.length]);
});

test("a tiled plan keeps its scale on each paper, and SVG and PNG are the same pages", async ({
  page,
  client,
}) => {
  const planner = await openFixture(page, client, "beds");
  await planner.map.press("n");
  await page.getByLabel("Note").fill("pūhā, from Åsa");
  await planner.choose("Garden menu", "Print");
  await page.getByLabel("Paper").selectOption("A3");
  await page.getByRole("combobox", { name: "Scale" }).selectOption({ label: "1:25, plan on 2 pages" });
  expect(await seriousViolations(page)).toEqual([]);
  const pdf = await readPdf(await downloadFrom(page.getByRole("button", { name: "Save as PDF" })));
  const printed = await readPdf(await page.pdf({ preferCSSPageSize: true }));
  for (const pages of [pdf, printed]) {
    expect(pages.map(({ width, height }) => [Math.round(width), Math.round(height)])).toEqual(
      [1, 2, 3].map(() => [297, 420]),
    );
    expect(countShapes(pages[0], 120, 80)).toBeGreaterThan(0);
    expect(pages[1].text).toMatch(/Scale 1:25 · A3 · Plot 12 × 8 m · Row 1, column 2 .* Page 2 of 3/);
    expect(pages[2].text.replaceAll(" ", "").normalize()).toContain("pūhā,fromÅsa");
  }

  await page.keyboard.press("Escape");
  expect(String(await planner.exported("SVG"))).toContain('width="297mm" height="1260mm"');
  const png = await planner.exported("PNG");
  expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([8 * 297, 8 * 1260]);
});
