import { expectTypeOf, test } from "vitest";
import { createHortulusClient, pages } from "./index.ts";
import type { Plant, SearchHit } from "./index.ts";

const { plants, gardens } = createHortulusClient({ url: "http://127.0.0.1" });

test("results have the router's types", async () => {
  expectTypeOf(await plants.byId({ id: 1 })).toEqualTypeOf<Plant>();
  expectTypeOf((await gardens.byId({ id: 1 })).plantings).items.toExtend<{ plantId: number }>();
  for await (const page of pages(plants.search, { query: "leek" })) {
    expectTypeOf(page.results).toEqualTypeOf<SearchHit[]>();
  }
});

test("a wrong input does not compile", () => {
  expectTypeOf(plants.search).toBeCallableWith({ query: "leek", filter: { soilPh: ["acid"] } });
  // @ts-expect-error The query is missing.
  void plants.search({});
  // @ts-expect-error There is no such language.
  void plants.search({ query: "leek", language: "fr" });
  // @ts-expect-error There is no such value.
  void plants.list({ filter: { soilPh: ["sour"] } });
  // @ts-expect-error An id is a number.
  void plants.byId({ id: "1" });
  // @ts-expect-error An update carries its version.
  void plants.update({ id: 1, height: 20 });
  // @ts-expect-error Pages take their call's input.
  pages(plants.search, { perPage: 5 });
});
