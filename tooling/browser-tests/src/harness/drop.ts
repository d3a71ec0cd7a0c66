import type { Page } from "playwright-core";

/** Drops a file with this text on a page that can import. */
export async function drop(page: Page, text: string, name = "my plants.csv"): Promise<void> {
  await page.getByRole("button", { name: /^Import(?:ieren)?$/ }).waitFor();
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([file.text], file.name));
      return transfer;
    },
    { text, name },
  );
  await page.getByRole("main").dispatchEvent("drop", { dataTransfer });
}
