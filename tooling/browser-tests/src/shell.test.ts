import { expect } from "vitest";
import { seriousViolations } from "./harness/axe.ts";
import { test } from "./harness/test.ts";

const NO_PAGE = "/catalogue/nowhere";

test("starts in the browser's language and remembers a choice", async ({ openPage }) => {
  const page = await openPage({ locale: "de-AT" });
  await page.goto(NO_PAGE);
  await page.getByText("Hier wächst nichts").waitFor();
  expect(await page.locator("html").getAttribute("lang")).toBe("de");

  await page.getByRole("button", { name: "Sprache" }).click();
  await page.getByRole("menuitemradio", { name: "English" }).click();
  await page.reload();
  await page.getByText("Nothing grows here").waitFor();
  expect(await page.locator("html").getAttribute("lang")).toBe("en");
  expect(await seriousViolations(page)).toEqual([]);
});

test("follows the system's theme until one is chosen", async ({ page }) => {
  const theme = () => page.locator("html").getAttribute("data-theme");
  await page.goto(NO_PAGE);
  await expect.poll(theme).toBe("light");
  await page.emulateMedia({ colorScheme: "dark" });
  await expect.poll(theme).toBe("dark");

  await page.getByRole("button", { name: "Theme" }).press("Enter");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await page.reload();
  await expect.poll(theme).toBe("light");
});
