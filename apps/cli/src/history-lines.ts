import { columnName } from "@hortulus/shared";
import type { KeptChange, PastImport, UndoReport } from "@hortulus/shared";
import { formatCount } from "./terminal.ts";

const MAX_KEPT_OF_A_KIND = 20;

export function pastImportLine({
  id,
  into,
  files,
  createdAt,
  undoneAt,
  created,
  updated,
}: PastImport): string {
  const counts = `${formatCount(created)} created, ${formatCount(updated)} updated${undoneAt ? ", undone" : ""}`;
  return `${id}  ${createdAt.slice(0, 16).replace("T", " ")} UTC  ${files.join(", ")} → ${into}: ${counts}`;
}

function keptLine({ uniqueName, fields, reason }: KeptChange): string {
  return `Kept (${reason}): ${uniqueName}${fields.length > 0 ? `: ${fields.map(columnName).join(", ")}` : ""}`;
}

export function undoLines({ id, restored, removed, kept }: UndoReport): string[] {
  const keptLines = [...Map.groupBy(kept, ({ reason }) => reason)].flatMap(([reason, alike]) => {
    const more = alike.length - MAX_KEPT_OF_A_KIND;
    const lines = alike.slice(0, MAX_KEPT_OF_A_KIND).map(keptLine);
    return more > 0 ? [...lines, `Kept (${reason}): ${formatCount(more)} more`] : lines;
  });
  return [
    ...keptLines,
    `Import ${id} is undone: ${formatCount(restored)} restored, ${formatCount(removed)} removed.`,
  ];
}
