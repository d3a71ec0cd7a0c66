import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { globSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, test } from "vitest";

const CHECKOUT = join(import.meta.dirname, "../../..");
const folder = mkdtempSync(join(tmpdir(), "hortulus-install-"));

// A user has the machine's own Node, and none of the checkout's tools or npm's script variables.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^p?npm_(?!config_registry)/.test(name)),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((part) => !part.includes("node_modules"))
    .join(delimiter),
};
const run = async (command, args, cwd = folder) =>
  (await promisify(execFile)(command, args, { cwd, env })).stdout;

async function packageToInstall() {
  if (process.env.INSTALL_FROM === "git") return `git+${pathToFileURL(CHECKOUT).href}`;
  await run("npm", ["pack", "--pack-destination", folder], CHECKOUT);
  return globSync(join(folder, "*.tgz"))[0];
}

let server;
let url;
beforeAll(async () => {
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  await run("npm", ["install", "--no-audit", "--no-fund", await packageToInstall()]);
  const command = join(folder, "node_modules/.bin/hortulus");
  server = spawn(command, ["serve", "--port", "0", "--data-dir", "data"], {
    cwd: folder,
    env,
    stdio: ["ignore", "pipe", "inherit"],
  });
  url = /ready at (\S+)/.exec(await once(server.stdout, "data"))[1];
});
afterAll(async () => {
  if (server?.kill()) await once(server, "exit");
  rmSync(folder, { recursive: true, force: true });
});

test("the installed command serves the editor and the API", async () => {
  const [, script] = /src="([^"]+\.js)"/.exec(await (await fetch(url)).text());
  expect((await fetch(url + script)).headers.get("content-type")).toContain("javascript");
  expect((await fetch(`${url}/healthz`)).status).toBe(200);
});

test("the README's example runs against it", async () => {
  const [, example] = /```ts\n([^]*?)```/.exec(readFileSync(join(CHECKOUT, "README.md"), "utf8"));
  writeFileSync(join(folder, "example.js"), example.replace("http://127.0.0.1:4680", url));
  expect(await run("node", ["example.js"])).toMatch(/^Tomato \(Solanum lycopersicum\)/);
});

test("a program type-checks against the declarations, and a wrong input does not", async () => {
  const typeCheck = (source) => {
    writeFileSync(join(folder, "program.ts"), source);
    const flags = ["--strict", "--noEmit", "--module", "nodenext", "--lib", "esnext,dom"];
    return run(process.execPath, [join(CHECKOUT, "node_modules/typescript/bin/tsc"), ...flags, "program.ts"]);
  };
  const program = `
    import { createHortulusClient } from "hortulus/sdk";
    import { parsePlantName } from "hortulus/shared";
    const page = await createHortulusClient({ url: "" }).plants.search({ query: "leek" });
    export const height: number | null = page.results[0].height;
    parsePlantName(page.results[0].uniqueName);`;
  expect(await typeCheck(program)).toBe("");
  await expect(typeCheck(program.replace('"leek"', "1"))).rejects.toMatchObject({
    stdout: expect.stringContaining("'number' is not assignable to type 'string'"),
  });
});

test("the SDK's code and declarations reach nothing of the server or the ORM", () => {
  const importsOf = (file) =>
    [
      ...readFileSync(join(folder, "node_modules/hortulus/dist", file), "utf8").matchAll(
        /(?:from |import ?\(?)"(\S+)"/g,
      ),
    ].flatMap(([, name]) =>
      name.startsWith(".")
        ? importsOf(file.endsWith(".d.ts") ? name.replace(/\.js$/, ".d.ts") : name)
        : [name],
    );
  expect(new Set(importsOf("sdk.js"))).toEqual(new Set(["@trpc/client", "temporal-polyfill", "zod"]));
  // tRPC keeps the types that its client needs in @trpc/server.
  expect(new Set(importsOf("sdk.d.ts"))).toEqual(new Set(["@trpc/server", "zod"]));
});
