import type { ImportOptions, ImportProgress, ImportReport } from "@hortulus/shared";
import { useQuery } from "@tanstack/react-query";
import { useId, useState } from "react";
import { client, queryClient } from "../server/client.ts";
import { useSettled } from "../ui/use-settled.ts";

interface DryRun {
  /** The last reading that succeeded. It stays while the next one runs, and if that fails. */
  report: ImportReport | undefined;
  /** Whether the report is that of the input as it is now. */
  isCurrent: boolean;
  isReading: boolean;
  error: Error | null;
  retry: () => unknown;
}

/** Reads the files again whenever `input` is another object. The files must stay the same. */
export function useDryRun(
  input: ImportOptions & { files: File[] },
  onProgress: (progress: ImportProgress) => void,
): DryRun {
  const settled = useSettled(input);
  const { files, ...options } = settled;
  const { data, error, isFetching, refetch } = useQuery({
    queryKey: ["dry-run", useId(), options],
    queryFn: ({ signal }) => client.catalogue.import({ ...settled, dryRun: true }, { signal, onProgress }),
    enabled: files.length > 0,
    // A refusal would be the same when the window gets the focus back.
    refetchOnWindowFocus: false,
    structuralSharing: false,
    staleTime: Infinity,
    gcTime: 0,
  });
  const [last, setLast] = useState(data);
  if (data && data !== last) setLast(data);
  const isReading = isFetching || settled !== input;
  return {
    report: data ?? last,
    isCurrent: data !== undefined && !error && !isReading,
    isReading,
    error,
    retry: refetch,
  };
}

/** After an import or its undo. Not the dry run, which would read the files once more for nobody. */
export function forgetStored(): void {
  void queryClient.invalidateQueries({ predicate: ({ queryKey }) => queryKey[0] !== "dry-run" });
}
