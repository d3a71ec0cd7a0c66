import { LIFETIME_LIMITS } from "@hortulus/api";
import { settingInMs } from "@hortulus/duration";
import { Command, Option } from "commander";
import { withDatabaseOptions } from "../database-options.ts";
import type { DatabaseOptions } from "../database-options.ts";
import { asOperator } from "../operator.ts";
import { asDuration, parseLabel, publicUrlOption, setting } from "../option-types.ts";
import { printLines } from "../terminal.ts";

interface LinkOptions extends DatabaseOptions {
  linkLifetime: string;
  publicUrl?: string;
}

export const usersCommand = new Command("users").description("manage who may sign in");

const forUser = (name: string, description: string): Command =>
  withDatabaseOptions(
    usersCommand.command(name).description(description).argument("<name>", "the user", parseLabel),
  );

const withLinkOptions = (command: Command): Command =>
  command
    .addOption(
      asDuration(
        setting("--link-lifetime <duration>", "how long the link works").default("7d"),
        LIFETIME_LIMITS,
      ),
    )
    .addOption(publicUrlOption("where the link leads (default: the server that started last)"));

function linkInput({ linkLifetime, publicUrl }: LinkOptions): { lifetime: number; publicUrl?: string } {
  const lifetime = settingInMs("--link-lifetime", linkLifetime, LIFETIME_LIMITS);
  return { lifetime, publicUrl: publicUrl && new URL(publicUrl).origin };
}

/** Only the link goes to standard output, so that a script can mail it. */
function printLink(link: string, name: string, { linkLifetime }: LinkOptions): void {
  console.error(`This link signs ${name} in once, within ${linkLifetime}:`);
  console.log(link);
}

withLinkOptions(forUser("add", "add a gardener and print a sign-in link"))
  .option("--editor", "let them change the catalogue", false)
  .option("--adopt-local", "give them the gardens and seeds made before there were accounts", false)
  .action(async (name: string, options: LinkOptions & { editor: boolean; adoptLocal: boolean }) => {
    const input = { name, isEditor: options.editor, adoptLocal: options.adoptLocal, ...linkInput(options) };
    const { link, unclaimed } = await asOperator(options, ({ users }) => users.add.mutate(input));
    printLink(link, name, options);
    if (unclaimed)
      console.error(
        `The local gardener's ${unclaimed} are out of reach until "hortulus users adopt-local NAME".`,
      );
  });

withLinkOptions(forUser("link", "print a new sign-in link, such as for another device")).action(
  async (name: string, options: LinkOptions) => {
    printLink(
      await asOperator(options, ({ users }) => users.link.mutate({ name, ...linkInput(options) })),
      name,
      options,
    );
  },
);

withDatabaseOptions(usersCommand.command("list").description("list the users and their roles"))
  .option("--json", "print them as JSON")
  .action(async (options: DatabaseOptions & { json?: boolean }) => {
    const accounts = await asOperator(options, ({ users }) => users.list.query());
    if (options.json) return console.log(JSON.stringify(accounts));
    if (accounts.length === 0) console.error("There are no users.");
    printLines(accounts.map(({ name, isEditor }) => `${isEditor ? "editor  " : "gardener"}  ${name}`));
  });

for (const [verb, isEditor, role] of [
  ["promote", true, "a catalogue editor"],
  ["demote", false, "a plain gardener"],
] as const) {
  forUser(verb, `make a user ${role}`).action(async (name: string, options: DatabaseOptions) => {
    await asOperator(options, ({ users }) => users.setEditor.mutate({ name, isEditor }));
    console.log(`${name} is now ${role}.`);
  });
}

forUser("adopt-local", "give a user the gardens and seeds made before there were accounts").action(
  async (name: string, options: DatabaseOptions) => {
    const adopted = await asOperator(options, ({ users }) => users.adoptLocal.mutate({ name }));
    console.log(
      adopted ? `${name} now has the local gardener's ${adopted}.` : "The local gardener has nothing.",
    );
  },
);

forUser("sign-out", "sign a user out of every browser, such as after losing a phone").action(
  async (name: string, options: DatabaseOptions) => {
    await asOperator(options, ({ users }) => users.signOut.mutate({ name }));
    console.log(`${name} is signed out everywhere. Their tokens still work.`);
  },
);

forUser("remove", "remove a user, with their sessions and tokens")
  .option("--hand-to <name>", "give their gardens and seeds to this user", parseLabel)
  .addOption(new Option("--delete-data", "delete their gardens and seeds").conflicts("handTo"))
  .action(async (name: string, options: DatabaseOptions & { handTo?: string; deleteData?: boolean }) => {
    const { handTo, deleteData } = options;
    await asOperator(options, ({ users }) => users.remove.mutate({ name, handTo, deleteData }));
    console.log(`${name} is removed.`);
  });
