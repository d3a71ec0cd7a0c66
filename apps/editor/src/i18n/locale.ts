import { useMemo } from "react";
import { create } from "zustand";
import { shelf } from "../browser/storage.ts";
import { useLanguage } from "./language.ts";
import { REGION } from "./region.ts";
import { UNIT_SYSTEMS } from "./units.ts";
import type { Locale, UnitSystem } from "./units.ts";

const useUnits = create<UnitSystem>(
  () =>
    UNIT_SYSTEMS.find((system) => system === shelf.read("units")) ??
    (["US", "LR", "MM"].includes(REGION) ? "imperial" : "metric"),
);

export function chooseUnits(units: UnitSystem): void {
  shelf.write("units", units);
  useUnits.setState(units);
}

export function useLocale(): Locale {
  const language = useLanguage();
  const units = useUnits();
  return useMemo(() => ({ language, units }), [language, units]);
}

/** For what runs outside React. */
export const currentLocale = (): Locale => ({ language: useLanguage.getState(), units: useUnits.getState() });
