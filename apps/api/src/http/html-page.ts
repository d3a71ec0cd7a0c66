import { createHash } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { escapeMarkup } from "@hortulus/shared";
import type { Language } from "@hortulus/shared";

export interface PageText {
  title: string;
  text: string;
  /** Posts to the page's own address. Without one, the page links to the garden. */
  button?: string;
}

const STYLE = `
:root { color-scheme: light dark; font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
body { background: light-dark(#f6f5ef, #181c17); color: light-dark(#22281f, #e8ebe3) }
main { max-width: 30rem; margin: 20vh auto 0; padding: 0 1rem }
a { color: light-dark(#2f6b34, #8fcf8f) }
button { font: inherit; padding: .6rem 1.6rem; border: 0; border-radius: .5rem; background: #2f6b34; color: #fff; cursor: pointer }`;

/** Lets the content security policy allow this one style sheet. */
export const STYLE_SOURCE = `'sha256-${createHash("sha256").update(STYLE).digest("base64")}'`;

const HOME: Record<Language, string> = { en: "Go to the garden", de: "Zum Garten" };

function languageOf({ headers }: IncomingMessage): Language {
  return /(?:^|,)\s*(de|en)\b/i.exec(headers["accept-language"] ?? "")?.[1]?.toLowerCase() === "de"
    ? "de"
    : "en";
}

/** A small page that needs no script, in the browser's language. */
export function htmlPage(
  request: IncomingMessage,
  status: number,
  texts: Record<Language, PageText>,
): Response {
  const language = languageOf(request);
  const { title, text, button } = texts[language];
  const action = button
    ? `<form method="post"><button>${escapeMarkup(button)}</button></form>`
    : `<p><a href="/">${HOME[language]}</a></p>`;
  const html = `<!doctype html>
<html lang="${language}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="/icon.svg">
<title>${escapeMarkup(title)} · Hortulus</title>
<style>${STYLE}</style>
<main><h1>${escapeMarkup(title)}</h1><p>${escapeMarkup(text)}</p>${action}</main>
</html>`;
  return new Response(html, { status, headers: { "content-type": "text/html; charset=utf-8" } });
}
