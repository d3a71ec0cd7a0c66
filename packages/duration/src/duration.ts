import { Temporal } from "temporal-polyfill";

const SECOND = 10n ** 9n;
const DAY = 86_400n * SECOND;
/** In nanoseconds. A day is always 24 hours. */
const UNITS = new Map([
  ["ns", 1n],
  ["us", 1000n],
  ["ms", 1_000_000n],
  ["s", SECOND],
  ["m", 60n * SECOND],
  ["h", 3600n * SECOND],
  ["d", DAY],
  ["w", 7n * DAY],
]);
const SHORT_FORM = /^([+-]?\d{1,40})(?:\.(\d{1,40}))?([a-z]+)$/;

/** JavaScript's timers and PostgreSQL's timeouts hold 32 bits of milliseconds. */
const LONGEST_TIMER = "24d";

function fromShortForm(text: string): Temporal.Duration {
  const [, whole = "", fraction = "", unitName = ""] = SHORT_FORM.exec(text) ?? [];
  const unit = UNITS.get(unitName);
  if (unit === undefined) throw new RangeError("write it like 500ms, 30s, 14d, 2w or PT1M30S");
  const scaled = BigInt(whole + fraction) * unit;
  const scale = 10n ** BigInt(fraction.length);
  if (scaled % scale !== 0n) throw new RangeError("it is finer than a nanosecond");
  const total = scaled / scale;
  return Temporal.Duration.from({ seconds: Number(total / SECOND), nanoseconds: Number(total % SECOND) });
}

function fromIso(text: string): Temporal.Duration {
  const duration = Temporal.Duration.from(text);
  if (duration.years || duration.months) throw new RangeError("months and years have no fixed length");
  return duration.with({ weeks: 0, days: duration.days + 7 * duration.weeks });
}

/** Reads `500ms`, `-1.5h`, `2w` or ISO 8601, exactly. Anything else, and an overflow, is a `RangeError`. */
export function parseDuration(text: string): Temporal.Duration {
  const trimmed = text.trim();
  try {
    const duration = /^[+-]?P/i.test(trimmed) ? fromIso(trimmed) : fromShortForm(trimmed);
    return duration.round({ largestUnit: "days" });
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new RangeError(`"${text}" is not a duration: ${reason}.`, { cause });
  }
}

export interface SpanLimits {
  mayBeZero?: boolean;
  /** What a timer can hold, unless given. */
  longest?: string;
}

/** A setting's time span in whole milliseconds, rounded up. A bad one is a `RangeError` that starts with `name`. */
export function settingInMs(name: string, text: string, limits: SpanLimits = {}): number {
  const { mayBeZero = false, longest = LONGEST_TIMER } = limits;
  try {
    const duration = parseDuration(text);
    if (duration.sign < 0) throw new RangeError(`"${text}" is negative.`);
    if (duration.blank && !mayBeZero) throw new RangeError("must be longer than zero.");
    if (Temporal.Duration.compare(duration, parseDuration(longest)) > 0)
      throw new RangeError(`must be at most ${longest}.`);
    return duration.round({ smallestUnit: "milliseconds", roundingMode: "ceil" }).total("milliseconds");
  } catch (cause) {
    throw cause instanceof RangeError ? new RangeError(`${name}: ${cause.message}`, { cause }) : cause;
  }
}
