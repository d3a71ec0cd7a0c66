import { useEffect } from "react";

/** Takes files that are dropped anywhere on the page. */
export function useDroppedFiles(onDrop: (files: File[]) => void): void {
  useEffect(() => {
    const listening = new AbortController();
    function onEvent(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes("Files")) return;
      // Or the browser would leave the page to show the file.
      event.preventDefault();
      if (event.type === "drop") onDrop([...event.dataTransfer.files]);
    }
    addEventListener("dragover", onEvent, listening);
    addEventListener("drop", onEvent, listening);
    return () => listening.abort();
  }, [onDrop]);
}
