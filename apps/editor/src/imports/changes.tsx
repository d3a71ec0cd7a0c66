import { EMPTY_SEED, largestFirst } from "@hortulus/shared";
import type { PlantChange, SeedChange } from "@hortulus/shared";
import { useMemo } from "react";
import type { ReactNode } from "react";
import { fieldName } from "../i18n/field-names.ts";
import { useMessages } from "../i18n/language.ts";
import { useLocale } from "../i18n/locale.ts";
import type { Locale } from "../i18n/units.ts";
import { formatValue } from "../plants/fields.ts";
import { PlantName } from "../plants/plant-name.tsx";
import { formatSeedValue, isSeedField, seedWords } from "../plants/seed-fields.ts";
import styles from "./imports.module.css";
import { Fold, LongList } from "./long-lists.tsx";
import { messages } from "./messages.ts";

interface ChangeText {
  uniqueName: string;
  additionalName?: string | null;
  values: { label: string; from: string; to: string }[];
}

function describePlant({ uniqueName, fields }: PlantChange, locale: Locale): ChangeText {
  const values = fields.map(({ field, from, to }) => ({
    label: fieldName(field, locale.language),
    from: formatValue(field, from, locale),
    to: formatValue(field, to, locale),
  }));
  return { uniqueName, values };
}

/** The amount carries the unit, and the title the additional name. */
const SEED_FIELDS = Object.keys(EMPTY_SEED)
  .filter(isSeedField)
  .filter((field) => field !== "unit" && field !== "additionalName");

function describeSeed({ uniqueName, from, to }: SeedChange, locale: Locale): ChangeText {
  const values = SEED_FIELDS.map((field) => ({
    label: seedWords[locale.language][field],
    from: formatSeedValue(field, from ?? EMPTY_SEED, locale),
    to: formatSeedValue(field, to, locale),
  }));
  return {
    uniqueName,
    additionalName: to.additionalName,
    values: values.filter((value) => value.from !== value.to),
  };
}

function Change({ uniqueName, additionalName, values }: ChangeText): ReactNode {
  const t = useMessages(messages);
  return (
    <li className={styles.change}>
      <strong>
        <PlantName plant={{ uniqueName }} form="short" additionalName={additionalName} />
      </strong>
      <dl>
        {values.map(({ label, from, to }) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>
              {from && (
                <>
                  <del>{from}</del> →{" "}
                </>
              )}
              <ins>{to || t.emptied}</ins>
            </dd>
          </div>
        ))}
      </dl>
    </li>
  );
}

interface ChangesProps<Item> {
  updated?: Item[];
  created?: Item[];
  titles: { updated: (count: number) => string; created: (count: number) => string };
  describe: (item: Item, locale: Locale) => ChangeText;
}

function Changes<Item>({ updated, created, titles, describe }: ChangesProps<Item>): ReactNode {
  const locale = useLocale();
  const t = useMessages(messages);
  const list = (items: Item[]): ReactNode => (
    <LongList items={items}>{(item, index) => <Change key={index} {...describe(item, locale)} />}</LongList>
  );
  return (
    <section>
      <h3>{t.changes}</h3>
      <p className={styles.muted}>{titles.updated(updated?.length ?? 0)}</p>
      {updated && list(updated)}
      {created && <Fold summary={titles.created(created.length)}>{list(created)}</Fold>}
    </section>
  );
}

export function PlantChanges({ changes }: { changes: PlantChange[] }): ReactNode {
  const t = useMessages(messages);
  const { update, create } = useMemo(
    () => Object.groupBy(largestFirst(changes), ({ action }) => action),
    [changes],
  );
  return <Changes updated={update} created={create} titles={t.plants} describe={describePlant} />;
}

export function SeedChanges({ changes }: { changes: SeedChange[] }): ReactNode {
  const t = useMessages(messages);
  const groups = Object.groupBy(changes, ({ from }) => (from ? "updated" : "created"));
  return <Changes {...groups} titles={t.packets} describe={describeSeed} />;
}
