import type { Language, ReadOptions, RowChoice } from "@hortulus/shared";
import { say } from "./messages.ts";
import type { KnownNames } from "./names/known-names.ts";
import { UnreadableFileError } from "./plant-file.ts";
import type { Table } from "./tables/table.ts";

/** What one import shares between its files. A column or row that the options name may be in any of them. */
export class Reading {
  readonly options: ReadOptions;
  readonly language: Language;
  readonly known: KnownNames;
  readonly tables: Table[] = [];
  readonly usedChoices = new Set<RowChoice>();

  constructor(options: ReadOptions, known: KnownNames) {
    this.options = options;
    this.language = options.language ?? "en";
    this.known = known;
  }

  choicesFor(fileName: string, { sheet, rows }: Table): Map<number, RowChoice> {
    const { choices = [] } = this.options;
    const numbers = new Set(choices.length > 0 ? rows.map(({ number }) => number) : []);
    const own = choices.filter(
      (choice) =>
        (choice.file ?? fileName) === fileName &&
        (choice.sheet ?? sheet)?.toLowerCase() === sheet?.toLowerCase() &&
        numbers.has(choice.row),
    );
    const twice = own.find((choice) => this.usedChoices.has(choice));
    if (twice) throw new UnreadableFileError(say.unclearChoice(twice.row));
    for (const choice of own) this.usedChoices.add(choice);
    return new Map(own.map((choice) => [choice.row, choice]));
  }

  checkColumnKeys(): void {
    const { options, tables, language } = this;
    for (const [flag, keys] of [
      ["--map", options.map],
      ["--unit", options.units],
    ] as const) {
      const missing = Object.keys(keys ?? {}).find((key) =>
        tables.every((table) => table.indexOf(key) === -1),
      );
      if (missing !== undefined) throw new UnreadableFileError(say.noColumn(flag, missing), { language });
    }
  }
}
