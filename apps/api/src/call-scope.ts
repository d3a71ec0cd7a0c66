import type { Database } from "./database/connect.ts";

/** Who is calling. */
export interface Caller {
  userId: number;
  mayEditCatalogue: boolean;
}

/** What the procedures of one request may use. */
export class CallScope {
  readonly database: Database;
  readonly caller: Caller;

  constructor(database: Database, caller: Caller) {
    this.database = database;
    this.caller = caller;
  }
}
