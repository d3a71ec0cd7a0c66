import type { Language } from "@hortulus/shared";

const NUMBER_FORMATS = {
  en: new Intl.NumberFormat("en", { maximumFractionDigits: 2 }),
  de: new Intl.NumberFormat("de", { maximumFractionDigits: 2 }),
};

export function formatNumber(value: number, language: Language): string {
  return NUMBER_FORMATS[language].format(value);
}

/** "40 cm" or "1.5 m", with a space that does not break. */
export function formatLength(centimetres: number, language: Language): string {
  const whole = Math.round(centimetres);
  return Math.abs(whole) < 100 ? `${whole}\u00a0cm` : `${formatNumber(whole / 100, language)}\u00a0m`;
}

/** Makes "1 row" or "1,200 rows". English and German both have a singular for 1 alone. */
export function counted(language: Language): (count: number, one: string, many: string) => string {
  return (count, one, many) => `${formatNumber(count, language)} ${count === 1 ? one : many}`;
}
