export interface LogEntry {
  level: "warn" | "error";
  message: string;
  requestId?: string;
  method?: string;
  /** Without the query, which may hold a secret. */
  path?: string;
  /** The stack of an error and of each of its causes. */
  causes?: string[];
}

export type Log = (entry: LogEntry) => void;

/** One line of JSON for each entry. Standard output belongs to the commands' results. */
export const logToStderr: Log = (entry) =>
  console.error(JSON.stringify({ time: new Date().toISOString(), ...entry }));
