import { parsePlantName } from "@hortulus/shared";
import type { NameCheck, PlantReference } from "@hortulus/shared";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { UseQueryOptions } from "@tanstack/react-query";
import { useState } from "react";
import { useLanguage } from "../i18n/language.ts";
import { client, queryClient } from "../server/client.ts";
import { useSettled } from "../ui/use-settled.ts";

export interface CheckedName {
  text: string;
  /** Of the text at the last pause. Undefined for the text that the field started with. */
  check: NameCheck | undefined;
  isCurrent: boolean;
  /** The new name that was taken from the candidates. */
  picked: string | null;
  /** Saving was tried while a doubt was open. */
  needsPick: boolean;
  type: (text: string) => void;
  pick: (uniqueName: string) => void;
  /** Asks once more, and gives the name to store. Null while a doubt is open. */
  confirm: () => Promise<string | null>;
}

/** A plant is no twin of itself: its own name may be spelled another way without a question. */
function apartFrom(self: PlantReference | undefined, check: NameCheck, text: string): NameCheck {
  const others = check.candidates.filter(({ id }) => id !== self?.id);
  if (others.length === check.candidates.length) return check;
  const typed = parsePlantName(text);
  if (
    !typed.ok ||
    typed.warnings.length > 0 ||
    others.some(({ uniqueName }) => uniqueName !== typed.name.uniqueName)
  )
    return { ...check, candidates: others };
  return { uniqueName: typed.name.uniqueName, doubt: null, candidates: [] };
}

/** The name for a new plant, or the new name of `self`, checked against the catalogue as it is typed. */
export function useCheckedName(initial: string, self?: PlantReference): CheckedName {
  const language = useLanguage();
  const [text, setText] = useState(initial);
  const [picked, setPicked] = useState<string | null>(null);
  const [needsPick, setNeedsPick] = useState(false);
  const settled = useSettled(text);
  const checking = (name: string): UseQueryOptions<NameCheck> => ({
    queryKey: ["name-check", name, language, self?.id],
    queryFn: async () => apartFrom(self, await client.plants.checkName({ name, language }), name),
    staleTime: 0,
  });
  const isTyped = settled.trim() !== "" && settled !== initial;
  const { data, isPlaceholderData } = useQuery({
    ...checking(settled),
    enabled: isTyped,
    placeholderData: keepPreviousData,
  });
  return {
    text,
    check: isTyped || needsPick ? data : undefined,
    isCurrent: settled === text && !isPlaceholderData,
    picked,
    needsPick,
    type(typed) {
      setText(typed);
      setPicked(null);
      setNeedsPick(false);
    },
    pick(uniqueName) {
      setPicked(uniqueName);
      setNeedsPick(false);
    },
    async confirm() {
      setNeedsPick(false);
      const { uniqueName, doubt } = await queryClient.fetchQuery(checking(text));
      // For a text that names no plant, the server's refusal gives the reason.
      if (doubt === null) return uniqueName ?? text;
      setNeedsPick(picked === null);
      return picked;
    },
  };
}
