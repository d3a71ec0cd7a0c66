import { expect, test } from "vitest";
import { createHortulusClient } from "./index.ts";

const silent = { url: "http://127.0.0.1", fetch: () => new Promise(() => {}) };

test.each([20, "20ms", "0.02s", "PT0.02S"])("the timeout %j ends a call", async (timeout) => {
  const call = createHortulusClient({ ...silent, timeout }).plants.list();
  await expect(call).rejects.toMatchObject({ code: "TIMEOUT", message: expect.stringContaining("20 ms") });
});

test.each(["soon", "-1s", "30d", -1, Number.NaN, 2 ** 31])(
  "the timeout %j is refused by name",
  async (timeout) => {
    const call = createHortulusClient(silent).plants.list({}, { timeout });
    await expect(call).rejects.toMatchObject({
      code: "BAD_REQUEST",
      message: expect.stringMatching(/^timeout: /),
    });
  },
);

test.each(["", "two words", "grün"])("the token %j is refused by name", (token) => {
  expect(() => createHortulusClient({ ...silent, token })).toThrow(/^token: /);
});
