import { createHortulusClient, pages } from "@hortulus/sdk";
import { createTestLocation, serve } from "@hortulus/testing";
import { expect, onTestFinished, test } from "vitest";

const KILLS = 20;
const WRITERS = 4;

test("kill -9 during writes loses no acknowledged change", { timeout: 400_000 }, async () => {
  const place = await createTestLocation("pglite");
  let server;
  onTestFinished(() => server?.stop("SIGKILL").then(() => place.remove()));
  const acknowledged = [];
  let serial = 0;

  for (let round = 1; round <= KILLS; round++) {
    server = await serve(place.location, ["--no-starter"]);
    const killAt = acknowledged.length + 1 + (round % 5);
    const write = async () => {
      // A client for each writer, or the SDK would batch them.
      const { plants } = createHortulusClient({ url: server.url });
      for (;;) {
        acknowledged.push((await plants.create({ uniqueName: `Rosa canina 'No ${++serial}'` })).uniqueName);
        // The other writers are in the middle of theirs. The delay moves the kill through a transaction.
        if (acknowledged.length === killAt) setTimeout(() => void server.stop("SIGKILL"), 2 * round);
      }
    };
    const ends = await Promise.allSettled(Array.from({ length: WRITERS }, write));
    expect(ends.map(({ reason }) => reason.code)).toEqual(Array(WRITERS).fill("UNREACHABLE"));
    await server.stop("SIGKILL");
  }

  server = await serve(place.location);
  const { plants } = createHortulusClient({ url: server.url });
  const stored = [];
  for await (const page of pages(plants.list, { perPage: 100 })) stored.push(...page.results);
  expect(acknowledged.length).toBeGreaterThanOrEqual(KILLS);
  expect(stored.map(({ uniqueName }) => uniqueName)).toEqual(expect.arrayContaining(acknowledged));
  // No change is there in part: the search knows exactly the plants of the list.
  expect((await plants.search({ query: "Rosa canina" })).total).toBe(stored.length);
});
