import { setTimeout } from "node:timers/promises";
import type { Visitor } from "./visitor.ts";

export const SEARCH_EVERY_MS = 10_000;
/** Enough to keep the pool of ten connections busy. */
const AT_ONCE = 32;

export interface Tally {
  /** Milliseconds of each successful search. */
  times: number[];
  errors: string[];
  seconds: number;
}

export interface Phase {
  visitors: Visitor[];
  nextQuery: () => string;
  seconds: number;
}

type Search = (visitor: Visitor, due: number) => Promise<void>;

async function tallied(
  { nextQuery }: Phase,
  run: (search: Search, start: number) => Promise<void>[],
): Promise<Tally> {
  const [times, errors]: [number[], string[]] = [[], []];
  const search: Search = async (visitor, due) => {
    try {
      await visitor.search(nextQuery());
      times.push(performance.now() - due);
    } catch (error) {
      errors.push(String(error));
    }
  };
  const start = performance.now();
  await Promise.all(run(search, start));
  return { times, errors, seconds: (performance.now() - start) / 1000 };
}

/** Each visitor searches on a fixed schedule. Time counts from when a search was due, so a backlog shows. */
export function steady(phase: Phase): Promise<Tally> {
  const { visitors, seconds } = phase;
  return tallied(phase, (search, start) =>
    visitors.map(async (visitor, index) => {
      const first = start + (SEARCH_EVERY_MS * index) / visitors.length;
      for (let due = first; due < start + seconds * 1000; due += SEARCH_EVERY_MS) {
        await setTimeout(Math.max(0, due - performance.now()));
        await search(visitor, due);
      }
    }),
  );
}

/** A few searches are always under way, and the visitors take turns. */
export function flatOut(phase: Phase): Promise<Tally> {
  const waiting = [...phase.visitors];
  return tallied(phase, (search, start) =>
    Array.from({ length: AT_ONCE }, async () => {
      while (performance.now() < start + phase.seconds * 1000) {
        const visitor = waiting.shift();
        if (!visitor) return;
        await search(visitor, performance.now());
        waiting.push(visitor);
      }
    }),
  );
}
