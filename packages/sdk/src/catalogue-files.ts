import type { ExportFormat, ImportOptions, ImportProgress, ImportReport } from "@hortulus/shared";
import { guardCall } from "./call.ts";
import type { CallOptions } from "./call.ts";
import { fromServer } from "./error.ts";
import type { ServerError } from "./error.ts";

export interface ImportInput extends ImportOptions {
  /** Imported in this order, as one transaction. */
  files: readonly File[];
}

export interface ImportCallOptions extends CallOptions {
  onProgress?: (progress: ImportProgress) => void;
}

/** These take as long as the files are large, so only a timeout given to the call applies. */
export interface CatalogueFiles {
  import(input: ImportInput, options?: ImportCallOptions): Promise<ImportReport>;
  /** The catalogue's own values, in the native format. */
  export(input?: { format?: ExportFormat }, options?: CallOptions): Promise<Blob>;
}

export type Send = (path: string, init: RequestInit) => Promise<Response>;

interface ImportLine {
  progress?: ImportProgress;
  report?: ImportReport;
  error?: ServerError;
}

async function accepted(response: Response): Promise<Response> {
  if (response.ok) return response;
  const { error } = (await response.json()) as { error?: ServerError };
  throw fromServer(error) ?? new Error(`HTTP ${response.status}`);
}

async function* linesOf({ body }: Response): AsyncGenerator<string> {
  if (!body) return;
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const [first = "", ...rest] = chunk.value.split("\n");
    const lines = [unfinished + first, ...rest];
    unfinished = lines.pop() ?? "";
    yield* lines;
  }
}

export function createCatalogueFiles(url: string, send: Send): CatalogueFiles {
  return {
    import: ({ files, ...importOptions }, { onProgress, ...options } = {}) =>
      guardCall({ url, ...options }, async (signal) => {
        const body = new FormData();
        body.set("options", JSON.stringify(importOptions));
        for (const file of files) body.append("file", file);
        const response = await accepted(await send("/api/import", { method: "POST", body, signal }));
        for await (const line of linesOf(response)) {
          const { progress, report, error } = JSON.parse(line) as ImportLine;
          if (progress) onProgress?.(progress);
          else if (report) return report;
          else if (error) throw fromServer(error) ?? new Error(line);
        }
        throw new Error("The answer ended before the import's report.");
      }),

    export: ({ format = "csv" } = {}, options = {}) =>
      guardCall({ url, ...options }, async (signal) => {
        const response = await send(`/api/export?format=${encodeURIComponent(format)}`, { signal });
        return (await accepted(response)).blob();
      }),
  };
}
