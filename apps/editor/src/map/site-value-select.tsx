import { SHADES, SOIL_TEXTURES, WATER_REQUIREMENTS } from "@hortulus/shared";
import type { ReactNode } from "react";
import { translateValue } from "../i18n/enum-values.ts";
import { useLanguage, useMessages } from "../i18n/language.ts";
import { Select } from "../ui/field.tsx";
import type { FeatureStyle } from "./features.ts";
import { messages } from "./messages.ts";

type SiteStyle = Extract<FeatureStyle, { value: string }>;

const SITE_STYLES: SiteStyle[] = [
  ...SHADES.map((value) => ({ kind: "shade" as const, value })),
  ...SOIL_TEXTURES.map((value) => ({ kind: "soilTexture" as const, value })),
  ...WATER_REQUIREMENTS.map((value) => ({ kind: "wetness" as const, value })),
];

/** The choice of a site patch's value. */
export function SiteValueSelect({
  style,
  onChange,
}: {
  style: SiteStyle;
  onChange: (style: SiteStyle) => void;
}): ReactNode {
  const language = useLanguage();
  const t = useMessages(messages);
  const alike = SITE_STYLES.filter(({ kind }) => kind === style.kind);
  return (
    <Select
      aria-label={t.features[style.kind]}
      options={alike.map(({ value }) => ({ value, label: translateValue(value, language) }))}
      value={style.value}
      onChange={(chosen) => onChange(alike.find(({ value }) => value === chosen) ?? style)}
    />
  );
}
