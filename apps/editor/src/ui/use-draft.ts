import { useCallback, useEffect, useLayoutEffect, useRef, useState } from "react";

interface Draft {
  /** Null while the field shows the saved value. */
  typed: string | null;
  type: (text: string) => void;
  /** Saves, and shows the saved value again. */
  finish: () => void;
  /** Shows the saved value again, and saves nothing. */
  cancel: () => void;
}

/** Text on its way to being saved. That happens however the field goes: with its selection, its page or its tab. */
export function useDraft(onSave: (text: string) => void, { pauseMs }: { pauseMs?: number } = {}): Draft {
  const [typed, setTyped] = useState<string | null>(null);
  const unsaved = useRef<string | null>(null);
  const latestSave = useRef(onSave);
  useLayoutEffect(() => {
    latestSave.current = onSave;
  });
  const save = useCallback((): void => {
    const text = unsaved.current;
    unsaved.current = null;
    if (text !== null) latestSave.current(text);
  }, []);

  useEffect(() => {
    addEventListener("pagehide", save);
    // A phone may end a hidden page without another word.
    document.addEventListener("visibilitychange", save);
    return () => {
      removeEventListener("pagehide", save);
      document.removeEventListener("visibilitychange", save);
      save();
    };
  }, [save]);
  useEffect(() => {
    if (typed === null || pauseMs === undefined) return undefined;
    const timer = setTimeout(save, pauseMs);
    return () => clearTimeout(timer);
  }, [typed, pauseMs, save]);

  return {
    typed,
    type(text) {
      unsaved.current = text;
      setTyped(text);
    },
    finish() {
      save();
      setTyped(null);
    },
    cancel() {
      unsaved.current = null;
      setTyped(null);
    },
  };
}
