import { formatCompleteName, formatHardinessZone } from "@hortulus/shared";
import { Bean, MoveHorizontal, MoveVertical, Snowflake, TriangleAlert, Utensils } from "lucide-react";
import type { LucideIcon } from "lucide-react";
import { Fragment } from "react";
import type { ReactNode } from "react";
import { translateValue } from "../i18n/enum-values.ts";
import { formatLength } from "../i18n/format.ts";
import { useLanguage, useMessages } from "../i18n/language.ts";
import { highlight } from "./highlight.ts";
import type { MarkedPart } from "./highlight.ts";
import { messages } from "./messages.ts";
import styles from "./picker.module.css";
import type { Choice } from "./use-choices.ts";

function Marked({ parts }: { parts: MarkedPart[] }): ReactNode {
  return parts.map(({ text, italic, isMatch }, index) => {
    const words = italic ? <i>{text}</i> : text;
    return <Fragment key={index}>{isMatch ? <b>{words}</b> : words}</Fragment>;
  });
}

function Fact({
  icon: Icon,
  says,
  className,
  children,
}: {
  icon: LucideIcon;
  says?: string;
  className?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <span className={className} title={says}>
      <Icon size={13} />
      {children}
      {says && <span className="visually-hidden">{says}</span>}
    </span>
  );
}

/** A result's complete name, what matched, and the facts that decide at a glance. */
export function ChoiceText({ choice: { plant, seed, match } }: { choice: Choice }): ReactNode {
  const language = useLanguage();
  const t = useMessages(messages);
  const { name, also } = highlight(
    formatCompleteName(plant, { language, additionalName: seed?.additionalName }),
    match,
  );
  const dangers =
    plant.hazards
      ?.filter((hazard, _, all) => hazard !== "toxic to animals" || !all.includes("toxic"))
      // "Edible, toxic" would read as a mistake. The details say which parts, or that it must be cooked.
      .map((hazard) =>
        hazard === "toxic" && plant.edible ? t.partlyToxic : translateValue(hazard, language),
      )
      .join(", ") ??
    (plant.warning && t.warning);
  return (
    <>
      <div>
        <Marked parts={name} />
      </div>
      {also.length > 0 && (
        <div className={styles.also}>
          <Marked parts={also} />
        </div>
      )}
      <div className={styles.facts}>
        {seed && (
          <Fact icon={Bean} className={styles.good}>
            {t.seed}
          </Fact>
        )}
        {plant.height !== null && (
          <Fact icon={MoveVertical} says={t.high}>
            {formatLength(plant.height, language)}
          </Fact>
        )}
        {plant.spread !== null && (
          <Fact icon={MoveHorizontal} says={t.wide}>
            {formatLength(plant.spread, language)}
          </Fact>
        )}
        {plant.hardinessZone && (
          <Fact icon={Snowflake} says={t.hardiness}>
            {formatHardinessZone(plant.hardinessZone)}
          </Fact>
        )}
        {plant.edible && (
          <Fact icon={Utensils} className={styles.good}>
            {t.edible.toLowerCase()}
          </Fact>
        )}
        {dangers && (
          <span className={styles.danger} title={plant.warning ?? undefined}>
            <TriangleAlert size={13} />
            {dangers}
          </span>
        )}
      </div>
    </>
  );
}
