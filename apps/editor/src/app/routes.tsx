import { lazy } from "react";
import type { ReactNode } from "react";
import { LastGarden } from "../garden/open-garden.tsx";
import { GardenPage } from "../map/garden-page.tsx";

// The garden is what nearly every visit starts with. The other pages load when they are asked for.
const CalendarPage = lazy(async () => ({
  default: (await import("../calendar/calendar-page.tsx")).CalendarPage,
}));
const ShoppingPage = lazy(async () => ({
  default: (await import("../seeds/shopping-page.tsx")).ShoppingPage,
}));
const SeedsPage = lazy(async () => ({ default: (await import("../seeds/seeds-page.tsx")).SeedsPage }));
const CataloguePage = lazy(async () => ({
  default: (await import("../catalogue/catalogue-page.tsx")).CataloguePage,
}));

/** `:id` stands for a number, which the page is given.  */
const ROUTES: Record<string, (id: number) => ReactNode> = {
  "/": () => <LastGarden />,
  "/gardens/:id": (id) => <GardenPage id={id} />,
  "/gardens/:id/calendar": (id) => <CalendarPage id={id} />,
  "/gardens/:id/shopping": (id) => <ShoppingPage id={id} />,
  "/seeds": () => <SeedsPage />,
  "/catalogue": () => <CataloguePage />,
  "/catalogue/:id": (id) => <CataloguePage id={id} />,
};

/** The page at an address, or undefined if there is none. */
export function pageAt(path: string): ReactNode {
  for (const [pattern, page] of Object.entries(ROUTES)) {
    const match = new RegExp(`^${pattern.replace(":id", "([1-9]\\d{0,8})")}/?$`).exec(path);
    if (match) return page(Number(match[1]));
  }
  return undefined;
}
