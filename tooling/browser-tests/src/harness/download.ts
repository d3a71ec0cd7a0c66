import { buffer } from "node:stream/consumers";
import type { Locator } from "playwright-core";

export async function downloadFrom(control: Locator): Promise<Buffer> {
  const [download] = await Promise.all([control.page().waitForEvent("download"), control.click()]);
  return buffer(await download.createReadStream());
}
