import type { NameReading } from "../names/reading.ts";
import type { Row } from "../tables/table.ts";

/** Which plant a row is about. */
export interface Identity {
  row: Row;
  /** Of the column that named it. */
  header: string | null;
  /** That column's cell. */
  text: string;
  /** The row's cell of cultivars, or empty. */
  variety: string;
  reading: NameReading;
  /** Headers whose cells only pointed at the plant, and are not to become what it is called. */
  pointers?: string[];
}
