import { labelSchema, parsePublicUrl } from "@hortulus/api";
import { settingInMs } from "@hortulus/duration";
import type { SpanLimits } from "@hortulus/duration";
import { InvalidArgumentError, Option } from "commander";

/** A flag that may also come from the environment: `--rate-limit` from `HORTULUS_RATE_LIMIT`. */
export function setting(flags: string, description: string): Option {
  const option = new Option(flags, description);
  return option.env(`HORTULUS_${option.name().replaceAll("-", "_").toUpperCase()}`);
}

/** Commander names the flag or the variable, and exits with the status for wrong usage. */
function checked(option: Option, check: (name: string, text: string) => unknown): Option {
  return option.argParser((text) => {
    try {
      check(option.name(), text);
      return text;
    } catch (error) {
      throw error instanceof RangeError ? new InvalidArgumentError(error.message) : error;
    }
  });
}

export const asDuration = (option: Option, limits: SpanLimits): Option =>
  checked(option, (name, text) => settingInMs(name, text, limits));

export const publicUrlOption = (description: string): Option =>
  checked(setting("--public-url <url>", description), (name, text) => parsePublicUrl(name, text));

export function wholeNumberUpTo(max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`It must be a number from 0 to ${max}.`);
  };
}

export function parseLabel(text: string): string {
  const label = labelSchema.safeParse(text);
  if (label.success) return label.data;
  throw new InvalidArgumentError("It must be one line of 1 to 100 characters.");
}
