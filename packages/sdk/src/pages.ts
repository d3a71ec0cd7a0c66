import type { Page } from "@hortulus/shared";
import type { CallOptions } from "./call.ts";

/**
 * Walks a paged call from `input.page` to its end, asking for each page only when it is wanted.
 *
 *     for await (const page of pages(client.plants.list, { perPage: 100 })) console.log(page.results);
 */
export async function* pages<Input extends { page?: number } | undefined | void, Item>(
  call: (input: Input, options?: CallOptions) => Promise<Page<Item>>,
  input: NoInfer<Input> & object,
  options?: CallOptions,
): AsyncGenerator<Page<Item>, void, undefined> {
  let page = await call(input, options);
  yield page;
  while (page.page < page.totalPages) {
    page = await call({ ...input, page: page.page + 1 }, options);
    yield page;
  }
}
