import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildRelease, releasedCommits } from "@hortulus/testing";
import type { Release } from "@hortulus/testing";
import type { TestProject } from "vitest/node";

declare module "vitest" {
  interface ProvidedContext {
    releases: Release[];
  }
}

export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  await using cleanUp = new AsyncDisposableStack();
  const folder = await mkdtemp(join(tmpdir(), "hortulus-releases-"));
  cleanUp.defer(() => rm(folder, { recursive: true }));
  const releases: Release[] = [];
  for (const commit of await releasedCommits()) releases.push(await buildRelease(commit, folder));
  project.provide("releases", releases);
  const built = cleanUp.move();
  return () => built.disposeAsync();
}
