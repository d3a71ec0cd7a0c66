import { percentile } from "../percentile.ts";

/** Calls to time one by one. */
export class Series<Result = unknown> {
  readonly results: Result[] = [];
  readonly #times: number[] = [];
  readonly #calls: (() => Promise<Result>)[];

  constructor(calls: (() => Promise<Result>)[]) {
    this.#calls = calls;
  }

  /** Runs the calls up to that share of all. */
  async advanceTo(share: number): Promise<void> {
    for (const call of this.#calls.slice(this.results.length, Math.ceil(share * this.#calls.length))) {
      const start = performance.now();
      this.results.push(await call());
      this.#times.push(performance.now() - start);
    }
  }

  /** Milliseconds. */
  get mean(): number {
    return this.#times.reduce((sum, time) => sum + time, 0) / this.#times.length;
  }

  /** Milliseconds. */
  get p95(): number {
    return percentile(this.#times, 0.95);
  }
}

const ROUNDS = 10;

/** The series take turns, so that a slow minute of the machine slows them all and leaves their ratios. */
export async function runInTurns(all: readonly Series[]): Promise<void> {
  for (let round = 1; round <= ROUNDS; round++) {
    for (const series of all) await series.advanceTo(round / ROUNDS);
  }
}
