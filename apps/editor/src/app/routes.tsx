import type { ReactNode } from "react";

/** `:id` stands for a number, which the page is given. Load each page with React's `lazy`. */
const ROUTES: Record<string, (id: number) => ReactNode> = {};

/** The page at an address, or undefined if there is none. */
export function pageAt(path: string): ReactNode {
  for (const [pattern, page] of Object.entries(ROUTES)) {
    const match = new RegExp(`^${pattern.replace(":id", "([1-9]\\d{0,8})")}/?$`).exec(path);
    if (match) return page(Number(match[1]));
  }
  return undefined;
}
