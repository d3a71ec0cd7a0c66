import { operatorRouter } from "@hortulus/api";
import type { Database } from "@hortulus/api";
import { createHortulusClient } from "@hortulus/sdk";
import type { HortulusClient } from "@hortulus/sdk";

export interface TestAccount {
  link: string;
  token: string;
  client: HortulusClient;
}

/** A user of the server, with an unused sign-in link and a client that holds their token. */
export async function addUser(
  { url, database }: { url: string; database: Database },
  name: string,
  { isEditor = false } = {},
): Promise<TestAccount> {
  const { users, tokens } = operatorRouter.createCaller({ database });
  const { link } = await users.add({
    name,
    isEditor,
    adoptLocal: false,
    lifetime: 3_600_000,
    publicUrl: url,
  });
  const token = await tokens.create({ name });
  return { link, token, client: createHortulusClient({ url, token }) };
}
