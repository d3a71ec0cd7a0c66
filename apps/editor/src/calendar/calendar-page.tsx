import { formatHalfMonth, formatHalfMonths, halfMonthOf, halfMonthSpans } from "@hortulus/shared";
import type { Garden, HalfMonthSpan } from "@hortulus/shared";
import { CalendarDays, Download, Printer } from "lucide-react";
import { Fragment, useState } from "react";
import type { ReactNode } from "react";
import { OpenGarden } from "../garden/open-garden.tsx";
import { useLanguage, useMessages } from "../i18n/language.ts";
import { PlantName } from "../plants/plant-name.tsx";
import { Button } from "../ui/button.tsx";
import { download } from "../ui/download.ts";
import { EmptyState } from "../ui/notice.tsx";
import { SheetPage, SheetTable } from "../ui/sheet-page.tsx";
import styles from "./calendar.module.css";
import { toIcalendar } from "./icalendar.ts";
import { messages } from "./messages.ts";
import { seasonsOf, TASKS } from "./seasons.ts";
import type { Season } from "./seasons.ts";

/** A span over New Year is drawn as two bars. */
function barsOf(halfMonths: number[]): HalfMonthSpan[] {
  return halfMonthSpans(halfMonths).flatMap(({ from, to }) =>
    from <= to
      ? { from, to }
      : [
          { from: 1, to },
          { from, to: 24 },
        ],
  );
}

function Names({ seasons }: { seasons: Season[] }): ReactNode {
  return seasons.map(({ key, plant, additionalName }, index) => (
    <Fragment key={key}>
      {index > 0 && ", "}
      <PlantName plant={plant} additionalName={additionalName} form="short" />
    </Fragment>
  ));
}

function Chart({ seasons, today }: { seasons: Season[]; today: number }): ReactNode {
  const language = useLanguage();
  const t = useMessages(messages);
  const months = Array.from({ length: 12 }, (_, month) =>
    new Date(2000, month).toLocaleString(language, { month: "short" }),
  );
  return (
    <SheetTable label={t.calendar} className={styles.chart}>
      <thead>
        <tr>
          <th scope="col">{t.plant}</th>
          <th scope="col">
            <div className={styles.months}>
              <mark style={{ gridColumn: today, justifySelf: today > 12 ? "end" : "start" }}>{t.today}</mark>
              {months.map((month) => (
                <span key={month}>{month}</span>
              ))}
            </div>
          </th>
        </tr>
      </thead>
      <tbody>
        {seasons.map((season) => (
          <tr key={season.key}>
            <th scope="row">
              <PlantName plant={season.plant} additionalName={season.additionalName} />
            </th>
            <td>
              <div className={styles.year}>
                <span className={styles.today} style={{ gridColumn: today }} />
                {TASKS.flatMap((task) => {
                  const label = `${t.tasks[task]}: ${formatHalfMonths(season[task], language)}`;
                  return barsOf(season[task]).map(({ from, to }) => (
                    <span
                      key={task + from}
                      role="img"
                      aria-label={label}
                      title={label}
                      className={styles[task]}
                      style={{ gridColumn: `${from} / ${to + 1}` }}
                    />
                  ));
                })}
              </div>
            </td>
          </tr>
        ))}
      </tbody>
    </SheetTable>
  );
}

function Calendar({ garden }: { garden: Garden }): ReactNode {
  const language = useLanguage();
  const t = useMessages(messages);
  const [now] = useState(() => new Date());
  const today = halfMonthOf(now);
  const { timed, untimed } = Object.groupBy(seasonsOf(garden, language), (season) =>
    TASKS.some((task) => season[task].length > 0) ? "timed" : "untimed",
  );
  if (!timed) return <EmptyState icon={CalendarDays} title={t.empty} hint={t.emptyHint} />;

  const save = (): void =>
    download(
      `${garden.name}.ics`,
      new Blob([toIcalendar(garden, { language, now })], { type: "text/calendar" }),
    );
  const actions = (
    <>
      <Button icon={Printer} onClick={() => print()}>
        {t.print}
      </Button>
      <Button icon={Download} onClick={save}>
        {t.exportIcal}
      </Button>
    </>
  );
  return (
    <SheetPage title={t.calendar} subtitle={garden.name} actions={actions}>
      <section className={styles.now}>
        <h2>{t.now(formatHalfMonth(today, language))}</h2>
        {TASKS.map((task) => {
          const due = timed.filter((season) => season[task].includes(today));
          return (
            <p key={task}>
              <span className={styles[task]} /> <strong>{t.tasks[task]}:</strong>{" "}
              {due.length > 0 ? <Names seasons={due} /> : t.nothingNow}
            </p>
          );
        })}
      </section>
      <Chart seasons={timed} today={today} />
      {untimed && (
        <p>
          {t.withoutTimes} <Names seasons={untimed} />
        </p>
      )}
    </SheetPage>
  );
}

export function CalendarPage({ id }: { id: number }): ReactNode {
  return <OpenGarden id={id}>{(garden) => <Calendar garden={garden} />}</OpenGarden>;
}
