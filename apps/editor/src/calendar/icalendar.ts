import { HALF_MONTHS_PER_YEAR, halfMonthSpans, nameToText } from "@hortulus/shared";
import type { Garden, Language } from "@hortulus/shared";
import { completeName } from "../plants/names.ts";
import { messages } from "./messages.ts";
import { seasonsOf, TASKS } from "./seasons.ts";

// RFC 5545.
const MAX_LINE_BYTES = 75;

function escaped(text: string): string {
  return text
    .replace(/[\\;,]/g, "\\$&")
    .replace(/\r\n?|\n/g, "\\n")
    .replace(/\p{Cc}/gu, " ");
}

/** A long line goes on after a space in the next, and is never cut inside a character. */
function folded(line: string): string {
  let bytes = 0;
  return line.replace(/./gsu, (character) => {
    const size = new TextEncoder().encode(character).length;
    const isFull = bytes + size > MAX_LINE_BYTES;
    bytes = (isFull ? 1 : bytes) + size;
    return isFull ? `\r\n ${character}` : character;
  });
}

const stamp = (time: number): string => new Date(time).toISOString().replace(/[-:]|\.\d+/g, "");

/** The first day of a half-month. One past 24 is in the next year. */
function firstDay(year: number, halfMonth: number): string {
  return stamp(Date.UTC(year, Math.ceil(halfMonth / 2) - 1, halfMonth % 2 === 1 ? 1 : 16)).slice(0, 8);
}

/** Each span of sowing or harvest as an all-day event that comes back every year. */
export function toIcalendar(garden: Garden, { language, now }: { language: Language; now: Date }): string {
  const events = seasonsOf(garden, language).flatMap((season) =>
    TASKS.flatMap((task) =>
      halfMonthSpans(season[task]).flatMap(({ from, to }) => {
        const isOverNewYear = to < from;
        // A span over New Year starts in the last, so that this January has its end.
        const year = now.getFullYear() - Number(isOverNewYear);
        return [
          "BEGIN:VEVENT",
          `UID:garden-${garden.id}-${season.key}-${task}-${from}@hortulus`,
          `DTSTAMP:${stamp(now.getTime())}`,
          `DTSTART;VALUE=DATE:${firstDay(year, from)}`,
          `DTEND;VALUE=DATE:${firstDay(year, to + 1 + (isOverNewYear ? HALF_MONTHS_PER_YEAR : 0))}`,
          "RRULE:FREQ=YEARLY",
          `SUMMARY:${escaped(`${messages[language].tasks[task]}: ${season.name}`)}`,
          `DESCRIPTION:${escaped(nameToText(completeName(season.plant, { language, additionalName: season.additionalName })))}`,
          "TRANSP:TRANSPARENT",
          "END:VEVENT",
        ];
      }),
    ),
  );
  const lines = [
    "BEGIN:VCALENDAR",
    "VERSION:2.0",
    "PRODID:-//Hortulus//Garden calendar//EN",
    `X-WR-CALNAME:${escaped(garden.name)}`,
    ...events,
    "END:VCALENDAR",
  ];
  return lines.map((line) => `${folded(line)}\r\n`).join("");
}
