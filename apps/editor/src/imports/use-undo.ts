import type { UndoReport } from "@hortulus/shared";
import { useMutation } from "@tanstack/react-query";
import type { UseMutationResult } from "@tanstack/react-query";
import { client } from "../server/client.ts";
import { forgetStored } from "./use-dry-run.ts";

export function useUndo(): UseMutationResult<UndoReport, Error, number> {
  return useMutation({
    mutationFn: (id: number) => client.imports.undo({ id }),
    onSettled: forgetStored,
  });
}
