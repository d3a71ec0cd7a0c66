import { readFileSync } from "node:fs";
import type { GardenFile, HortulusClient } from "@hortulus/sdk";
import type { Page } from "playwright-core";
import { Planner } from "./planner.ts";

/** A new garden, opened, with a leek `a` in the middle and leeks `b` and `c` to its right. */
export async function openPlot(page: Page, client: HortulusClient, name = "Plot"): Promise<Planner> {
  const [{ id: plantId }, { id }] = await Promise.all([
    client.plants.byName({ name: "Allium porrum" }),
    client.gardens.create({ name }),
  ]);
  const plantings = ["a", "b", "c"].map((key, at) => ({
    after: { id: key, plantId, x: 600 + 200 * at, y: 400 },
  }));
  await client.gardens.change({ id, plantings });
  return Planner.open(page, client, id);
}

/** One of the garden files in `fixtures`, imported and opened. */
export async function openFixture(page: Page, client: HortulusClient, name: string): Promise<Planner> {
  const text = readFileSync(new URL(`../../fixtures/${name}.garden.json`, import.meta.url), "utf8");
  return Planner.open(page, client, (await client.gardens.import(JSON.parse(text) as GardenFile)).id);
}

/** Selects the next planting and moves it down by 10 cm, `times` times. */
export async function nudgeNext({ map, page }: Planner, times = 1): Promise<void> {
  await map.press("n");
  for (let step = 0; step < times; step++) await page.keyboard.press("ArrowDown");
}

/** What the browser does when the gardener comes back from another tab. */
export async function comeBack(page: Page): Promise<void> {
  await page.evaluate('dispatchEvent(new Event("focus"))');
}

export function storedKeys(page: Page, part: string): Promise<string[]> {
  return page
    .evaluate<string[]>("Object.keys(localStorage)")
    .then((keys) => keys.filter((key) => key.includes(part)));
}
