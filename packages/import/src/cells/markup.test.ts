import { expect, test } from "vitest";
import { plainText } from "./markup.ts";

test.each([
  ["<b>shiso</b>&nbsp;", "shiso"],
  ["Full sun<br/>Part shade", "Full sun\nPart shade"],
  ["<ul><li>sand</li> <li>loam</li></ul>", "sand\nloam"],
  ['<a href="/x?a=1&amp;b=2" class=link>M&ouml;hre</a><!-- old -->', "Möhre"],
  ["&lt;i&gt;Rosa&lt;/i&gt; &amp;#39;Bonica&amp;#39;", "Rosa 'Bonica'"],
  ["pH &lt; 6", "pH < 6"],
])("%s loses its markup", (text, plain) => {
  expect(plainText(text)).toBe(plain);
});

test.each(["pH<6.8 or >7", "<a foot, or >2 m", "sun &  shade", "https://example.org/?a=1&copy=2"])(
  "%s stays as it is",
  (text) => {
    expect(plainText(text)).toBe(text);
  },
);
