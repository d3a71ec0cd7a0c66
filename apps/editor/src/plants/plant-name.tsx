import { formatUniqueName } from "@hortulus/shared";
import type { NamedPlant, NamePart } from "@hortulus/shared";
import type { ReactNode } from "react";
import { useLanguage } from "../i18n/language.ts";
import { completeName, labelName } from "./names.ts";

const FORMATS = {
  complete: completeName,
  short: labelName,
  unique: (plant: NamedPlant): NamePart[] => formatUniqueName(plant.uniqueName),
};

interface PlantNameProps {
  plant: NamedPlant;
  form?: keyof typeof FORMATS;
  /** The additional name of a seed. */
  additionalName?: string | null;
}

export function PlantName({ plant, form = "complete", additionalName }: PlantNameProps): ReactNode {
  const language = useLanguage();
  const parts = FORMATS[form](plant, { language, additionalName });
  return <span>{parts.map(({ text, italic }, index) => (italic ? <i key={index}>{text}</i> : text))}</span>;
}
