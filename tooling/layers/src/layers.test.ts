import { globSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { breaches, findCircle } from "./graph.ts";
import { folderGraph, workspaceGraph } from "./read-graphs.ts";

const ROOT = join(import.meta.dirname, "../../..");
const WORKSPACES = globSync("{apps,packages,tooling}/*/package.json", { cwd: ROOT }).map(dirname);

/** From the top down, as docs/architecture.md describes them. */
const LAYERS = {
  "apps/api": [
    ["index.ts", "embedding.ts", "build-snapshot.ts"],
    ["server"],
    ["operator", "rest"],
    ["backup", "imports", "plants"],
    ["history"],
    ["gardens"],
    ["seeds"],
    ["search"],
    ["accounts", "catalogue"],
    ["rpc"],
    ["http"],
    ["database"],
    ["log.ts", "within.ts"],
  ],
  "apps/editor": [
    ["main.tsx"],
    ["app"],
    ["calendar", "catalogue", "map", "seeds"],
    ["imports"],
    ["garden", "picker"],
    ["account", "plants", "pictures"],
    ["saving"],
    ["ui"],
    ["i18n"],
    ["server"],
    ["browser"],
  ],
};

test("no workspaces depend on one another in a circle", () => {
  const graph = workspaceGraph(WORKSPACES.map((folder) => join(ROOT, folder)));
  expect(graph.get("@hortulus/sdk")).toContain("@hortulus/api");
  expect(findCircle(graph)).toBeUndefined();
});

test.each(WORKSPACES)("no folders of %s import one another in a circle", (workspace) => {
  expect(findCircle(folderGraph(join(ROOT, workspace, "src")))).toBeUndefined();
});

test.each(Object.keys(LAYERS))("each folder of %s uses only those below it", (workspace) => {
  const graph = folderGraph(join(ROOT, workspace, "src"));
  expect([...graph.keys()]).toEqual(expect.arrayContaining(LAYERS[workspace].flat()));
  expect(breaches(graph, LAYERS[workspace])).toEqual([]);
});

test("a circle and a breach are found, whatever the kind of import", () => {
  const source = mkdtempSync(join(tmpdir(), "hortulus-layers-"));
  onTestFinished(() => rmSync(source, { recursive: true }));
  const files = {
    "a/deep/one.ts": 'import type { B } from "../../b/two.ts";',
    "b/two.ts": 'const c = await import("../c/three.tsx");',
    "c/three.tsx": 'import "../a/style.css";',
  };
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(source, file)), { recursive: true });
    writeFileSync(join(source, file), text);
  }
  const graph = folderGraph(source);
  expect(findCircle(graph)).toEqual(["a", "b", "c", "a"]);
  expect(breaches(graph, [["a"], ["b"], ["c"]])).toEqual(["c uses a"]);
  expect(breaches(graph, [["a", "b"]])).toEqual(["a uses b", "b uses c", "c is in no layer"]);
});
