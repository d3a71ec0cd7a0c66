import * as z from "zod";

/** Text that PostgreSQL can store: it refuses NUL, and half a surrogate pair has no UTF-8 form. */
export function storableText(maxLength: number): z.ZodString {
  return z
    .string()
    .max(maxLength)
    .refine((text) => !text.includes("\0"), "must not contain a NUL character")
    .refine((text) => text.isWellFormed(), "must be well-formed Unicode");
}

/** Storable text with something in it, trimmed. */
export function filledText(maxLength: number): z.ZodString {
  return storableText(maxLength).trim().min(1);
}

/** Raises the first letter and leaves the rest as it is. */
export function raiseFirst(text: string): string {
  return text.replace(/^./u, (first) => first.toUpperCase());
}

/** Safe in HTML and XML, as content and inside quoted attributes. */
export function escapeMarkup(text: string): string {
  return text
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll('"', "&quot;")
    .replaceAll("'", "&#39;");
}

/** A field's name in tables and files: `seedWeight1000` is `seed_weight_1000`. */
export function columnName(field: string): string {
  return field.replace(/[A-Z]|\d+/g, (start) => `_${start.toLowerCase()}`);
}
