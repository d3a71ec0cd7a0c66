import { formatHardinessZone, isWarningField } from "@hortulus/shared";
import { Bean, MoveHorizontal, MoveVertical, PackagePlus, Snowflake, Utensils } from "lucide-react";
import type { LucideIcon } from "lucide-react";
import { Fragment } from "react";
import type { ReactNode } from "react";
import { formatLength } from "../i18n/format.ts";
import { useMessages } from "../i18n/language.ts";
import { useLocale } from "../i18n/locale.ts";
import { pictureOf } from "../pictures/picture-of.ts";
import { PlantPicture } from "../pictures/plant-picture.tsx";
import { dangerNotesOf, warningIn } from "../plants/danger-notes.ts";
import { DangerSignIcon } from "../plants/danger-sign.tsx";
import { completeName } from "../plants/names.ts";
import { classNames } from "../ui/class-names.ts";
import { highlight } from "./highlight.ts";
import type { MarkedPart } from "./highlight.ts";
import { messages } from "./messages.ts";
import { additionalNameOf } from "./picker-props.ts";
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
export function ChoiceText({ choice }: { choice: Choice }): ReactNode {
  const { plant, seed, newPacket, match } = choice;
  const locale = useLocale();
  const { language } = locale;
  const t = useMessages(messages);
  const { name, also } = highlight(
    completeName(plant, { language, additionalName: additionalNameOf(choice) }),
    match,
  );
  return (
    <>
      <PlantPicture drawing={pictureOf(plant).drawing} size={32} className={styles.picture} />
      <div className={styles.name}>
        <Marked parts={name} />
      </div>
      {also.length > 0 && (
        <div className={styles.also}>
          {isWarningField(match?.foundIn) && `${t.warning}: `}
          <Marked parts={also} />
        </div>
      )}
      <div className={styles.facts}>
        {seed && (
          <Fact icon={Bean} className={styles.good}>
            {t.seed}
          </Fact>
        )}
        {newPacket && (
          <Fact icon={PackagePlus} className={styles.good}>
            {t.newPacket}
          </Fact>
        )}
        {plant.height !== null && (
          <Fact icon={MoveVertical} says={t.high}>
            {formatLength(plant.height, locale)}
          </Fact>
        )}
        {plant.spread !== null && (
          <Fact icon={MoveHorizontal} says={t.wide}>
            {formatLength(plant.spread, locale)}
          </Fact>
        )}
        {plant.hardinessZone && (
          <Fact icon={Snowflake} says={t.hardiness}>
            {formatHardinessZone(plant.hardinessZone)}
          </Fact>
        )}
        {plant.edible && (
          <Fact icon={Utensils} className={styles.good}>
            {plant.isEdibleInherited ? t.edibleLikeParent : t.edible.toLowerCase()}
          </Fact>
        )}
        {dangerNotesOf(plant, language).map(({ text, sign, isLoud }) => (
          <span
            key={text}
            className={classNames(
              isLoud && styles.warning,
              sign && styles.signed,
              sign === "deadly" && styles.deadly,
            )}
            title={warningIn(plant, language) || undefined}
          >
            {sign && <DangerSignIcon sign={sign} />}
            {text}
          </span>
        ))}
      </div>
    </>
  );
}
