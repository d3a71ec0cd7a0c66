import { exportCatalogue, FolderInUseError, importFiles, searchPlants } from "@hortulus/api";
import type { Database } from "@hortulus/api";
import type { InputFile } from "@hortulus/import";
import { createHortulusClient } from "@hortulus/sdk";
import type * as shared from "@hortulus/shared";
import { locateDatabase, openChosenDatabase } from "./database-options.ts";
import type { DatabaseOptions } from "./database-options.ts";
import { readNotice, removeNotice } from "./running-server.ts";
import type { ServerNotice } from "./running-server.ts";

/** What the commands do to a catalogue, in this process or through the server that holds it. */
export interface Catalogue {
  search(input: shared.SearchInput): Promise<shared.Page<shared.SearchHit>>;
  import(
    files: InputFile[],
    options: shared.ImportOptions,
    onProgress: (progress: shared.ImportProgress) => void,
  ): Promise<shared.ImportReport>;
  export(format: shared.ExportFormat): Promise<string | Uint8Array>;
}

function inProcess({ orm }: Database): Catalogue {
  return {
    search: (input) => searchPlants(orm.em.fork(), input),
    import: (files, options, onProgress) => importFiles(orm.em.fork(), files, { ...options, onProgress }),
    export: (format) => exportCatalogue(orm.em.fork(), format),
  };
}

function throughServer({ url }: ServerNotice): Catalogue {
  const { plants, catalogue } = createHortulusClient({ url });
  return {
    search: (input) => plants.search(input),
    import: (inputs, options, onProgress) => {
      const files = inputs.map(({ name, bytes }) => new File([bytes.slice()], name));
      return catalogue.import({ files, ...options }, { onProgress });
    },
    export: async (format) => (await catalogue.export({ format })).bytes(),
  };
}

export async function withCatalogue<Result>(
  options: DatabaseOptions,
  work: (catalogue: Catalogue) => Promise<Result>,
): Promise<Result> {
  const location = locateDatabase(options);
  let database: Database;
  try {
    database = await openChosenDatabase(options);
  } catch (error) {
    const notice =
      error instanceof FolderInUseError && "dataDir" in location && (await readNotice(location.dataDir));
    if (!notice) throw error;
    return work(throughServer(notice));
  }
  try {
    if ("dataDir" in location) await removeNotice(location.dataDir);
    return await work(inProcess(database));
  } finally {
    await database.close();
  }
}
