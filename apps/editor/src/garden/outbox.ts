import type { Garden, GardenEdits } from "@hortulus/shared";

/** What a change's plantings refer to, so that it can be shown before the server has it. */
export type References = Partial<Pick<Garden, "plants" | "seeds">>;

export interface PendingChange extends References {
  changeId: string;
  /** Milliseconds since 1970. Changes are sent in this order. */
  madeAt: number;
  edits: GardenEdits;
}

/** What outlasts a reload: the changes that the server has not confirmed, and its last known garden. */
export interface Outbox {
  read(): PendingChange[];
  /** False if the browser has no room. */
  add(change: PendingChange): boolean;
  remove(changeId: string): void;
  readGarden(): Garden | null;
  keepGarden(garden: Garden): void;
}

/** Characters. A larger copy would take the room that unsent changes need. */
const MAX_COPY_LENGTH = 1_500_000;
const COPY_KEY = "hortulus.garden-copy.v1";

function attempt<Result>(work: () => Result): Result | null {
  try {
    return work();
  } catch {
    return null;
  }
}

/** Each change has a key of its own, so two tabs never write over each other's. */
export function createOutbox(gardenId: number, storage = (): Storage => localStorage): Outbox {
  const prefix = `hortulus.outbox.v1.${gardenId}.`;
  const parse = <Value>(key: string): Value | null =>
    attempt(() => JSON.parse(storage().getItem(key) ?? "null") as Value);
  return {
    read() {
      const keys =
        attempt(() => Array.from({ length: storage().length }, (_, index) => storage().key(index) ?? "")) ??
        [];
      const changes = keys
        .filter((key) => key.startsWith(prefix))
        .flatMap((key) => parse<PendingChange>(key) ?? []);
      return changes.sort((a, b) => a.madeAt - b.madeAt);
    },
    add: (change) =>
      attempt(() => storage().setItem(prefix + change.changeId, JSON.stringify(change))) !== null,
    remove: (changeId) => void attempt(() => storage().removeItem(prefix + changeId)),
    readGarden() {
      const garden = parse<Garden>(COPY_KEY);
      return garden?.id === gardenId ? garden : null;
    },
    keepGarden(garden) {
      const text = JSON.stringify(garden);
      attempt(() =>
        text.length <= MAX_COPY_LENGTH ? storage().setItem(COPY_KEY, text) : storage().removeItem(COPY_KEY),
      );
    },
  };
}
