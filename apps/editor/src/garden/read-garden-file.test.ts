import { DEFAULT_SETTINGS } from "@hortulus/shared";
import { expect, it } from "vitest";
import { readGardenFile } from "./read-garden-file.ts";

const FILE = {
  format: "hortulus-garden",
  version: 1,
  name: "Gärtchen",
  ...DEFAULT_SETTINGS,
  plantings: [],
  areas: [],
  plants: [],
};
const read = (text, encoding = "utf8") => readGardenFile(Buffer.from(text, encoding));

it.each(["utf8", "utf16le"])("reads a file that was saved again as %s with a mark", (encoding) => {
  expect(read(`\ufeff${JSON.stringify(FILE)}`, encoding)).toEqual({ garden: FILE });
});

it("names why a file is refused, and garbles no name", () => {
  expect(read(JSON.stringify(FILE), "latin1").refusal).toContain("not UTF-8");
  expect(read(JSON.stringify({ ...FILE, north: "up" })).refusal).toMatch(/^north: /);
  expect(read("{").refusal).toContain("JSON");
});
