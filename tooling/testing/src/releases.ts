import { execFile } from "node:child_process";
import { mkdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { CHECKOUT } from "./command.ts";

export interface Release {
  commit: string;
  /** Its files from the git history, installed and built. */
  checkout: string;
}

const run = promisify(execFile);

/** The table in the architecture page is the one list of releases, oldest first. */
export async function releasedCommits(): Promise<string[]> {
  const page = await readFile(join(CHECKOUT, "docs/architecture.md"), "utf8");
  const commits = page.match(/(?<=^\| \d+ +\| `)[0-9a-f]{7,40}(?=`)/gm);
  if (!commits) throw new Error("docs/architecture.md names no released commit.");
  return commits;
}

export async function buildRelease(commit: string, folder: string): Promise<Release> {
  const checkout = join(folder, commit);
  await mkdir(checkout);
  await run("git", ["archive", "--output", `${checkout}.tar`, commit], { cwd: CHECKOUT }).catch(
    (cause: unknown) => {
      throw new Error(`The history lacks ${commit}. In a shallow clone, run "git fetch --unshallow".`, {
        cause,
      });
    },
  );
  await run("tar", ["-xf", `${checkout}.tar`], { cwd: checkout });
  await run("npm", ["run", "build"], { cwd: checkout });
  return { commit, checkout };
}
