import { dangerSignsOf } from "@hortulus/garden";
import { degreeFor, POISON_FIELDS, VICTIMS } from "@hortulus/shared";
import type { Plant, PlantField } from "@hortulus/shared";
import type { ReactNode } from "react";
import { fieldName } from "../i18n/field-names.ts";
import { useMessages } from "../i18n/language.ts";
import { useLocale } from "../i18n/locale.ts";
import { classNames } from "../ui/class-names.ts";
import { dangerMessages } from "./danger-messages.ts";
import { dangerNotesOf, skinHazardsOf, warningIn } from "./danger-notes.ts";
import { DangerSignIcon } from "./danger-sign.tsx";
import styles from "./details.module.css";
import { Fact } from "./fact.tsx";
import type { FactsProps } from "./fact.tsx";
import { formatValue } from "./fields.ts";
import { messages } from "./messages.ts";

const isFromGenus = ({ ancestors, inheritedFrom }: Plant, field: PlantField): boolean =>
  ancestors.some(({ id, rank }) => rank === "genus" && id === inheritedFrom[field]?.id);

/** It is there for every plant, since no data is worth saying too. */
export function DangerFacts(props: FactsProps): ReactNode {
  const { plant } = props;
  const locale = useLocale();
  const { language } = locale;
  const t = useMessages(dangerMessages);
  const { groups } = useMessages(messages);
  const [sign] = dangerSignsOf(plant);
  const isLoud = dangerNotesOf(plant, language).some((note) => note.isLoud);
  const regions = formatValue("invasiveIn", plant.invasiveIn, locale);
  const rows: [field: PlantField, label: string, text: string][] = [
    ...VICTIMS.map((victim): (typeof rows)[number] => {
      const degree = degreeFor(victim, plant);
      const field = degree === "degree unknown" ? "hazards" : POISON_FIELDS[victim].grade;
      // A genus has the least grade of its species.
      const isLeast = (degree === "mild" || degree === "serious") && isFromGenus(plant, field);
      return [
        field,
        t.victims[victim],
        isLeast ? t.atLeast(t.degrees[degree]) : degree ? t.degrees[degree] : t.noData,
      ];
    }),
    ["toxicParts", fieldName("toxicParts", language), formatValue("toxicParts", plant.toxicParts, locale)],
    ["mustBeCooked", t.raw, plant.mustBeCooked ? t.onlyCooked : ""],
    ["hazards", t.contact, skinHazardsOf(plant, language)],
    [
      "invasiveIn",
      fieldName("invasiveIn", language),
      regions || (plant.hazards?.includes("invasive") ? t.regionUnknown : ""),
    ],
    [language === "de" && plant.warningDe ? "warningDe" : "warning", t.warning, warningIn(plant, language)],
  ];
  return (
    <section
      className={classNames(styles.dangers, isLoud && styles.loud, sign === "deadly" && styles.deadly)}
    >
      <h3>
        {sign && <DangerSignIcon sign={sign} size={20} />}
        {groups.dangers}
      </h3>
      <dl>
        {rows.map(
          ([field, label, text]) =>
            text && (
              <Fact key={label} {...props} field={field} label={label}>
                <span>{text}</span>
              </Fact>
            ),
        )}
      </dl>
    </section>
  );
}
